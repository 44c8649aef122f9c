package org.virotrace.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.FrameworkWiring;
import org.virotrace.it.Distribution.Outcome;

class LauncherIT {
  @TempDir Path folder;

  @Test
  void commandsStartWithoutTheWindowsBundles() throws Exception {
    try (Felix felix = Felix.start(folder)) {
      assertThat(felix.context().getBundles())
          .extracting(Bundle::getSymbolicName)
          .contains("org.virotrace.engine")
          .doesNotContain("org.virotrace.workbench", "com.formdev.flatlaf");
      assertThat(felix.context().getProperty("virotrace.home")).isEqualTo(folder.toString());
    }
  }

  @Test
  void everyBundleResolvesAndOursAreActive() throws Exception {
    try (Felix felix = Felix.startWithWindow(folder)) {
      felix.context().getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
      assertThat(felix.context().getBundles())
          .noneMatch(bundle -> bundle.getState() == Bundle.INSTALLED)
          .filteredOn(bundle -> bundle.getSymbolicName().startsWith("org.virotrace."))
          .isNotEmpty()
          .allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
    }
  }

  @Test
  void askingForTheWindowWithNoDisplayIsBadUsage() {
    Outcome outcome = new Distribution(folder).run("workbench");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("no display").hasLineCount(1);
  }
}
