<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.virotrace.extras.feature" label="Virotrace extras" version="0.1.0" provider-name="Virotrace">
  <description>Plugins that are shipped but not installed.</description>
  <plugin id="org.virotrace.refinement.doerfler" version="0.1.0"/>
</feature>
