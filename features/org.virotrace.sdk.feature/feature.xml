<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.virotrace.sdk.feature" label="Virotrace plugin kit" version="0.1.0" provider-name="Virotrace">
  <description>Contract tests for plugin authors.</description>
  <plugin id="org.virotrace.testkit" version="0.1.0"/>
</feature>
