package org.virotrace.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.virotrace.it.Distribution;

/** Today's versioned packages against those of the last release, in releng/released/api. */
class ReleasedApiTest {
  private static final List<Path> CURRENT =
      Stream.of(
              "bundles/core/org.virotrace.api.jar",
              "bundles/workbench/org.virotrace.workbench.jar",
              "sdk/org.virotrace.testkit.jar")
          .map(Distribution.install()::resolve)
          .toList();
  private static final List<Path> RELEASED =
      CURRENT.stream()
          .map(jar -> Distribution.root().resolve("releng/released/api").resolve(jar.getFileName()))
          .toList();

  @Test
  void nothingReleasedBreaksAndEachChangedPackageHasANewVersion() throws IOException {
    assertThat(ApiCheck.versionedPackages(RELEASED))
        .containsKeys("org.virotrace.api.run", "org.virotrace.workbench", "org.virotrace.testkit");
    List<String> faults = ApiCheck.faults(RELEASED, CURRENT);
    assertThat(faults)
        .withFailMessage("The API differs from the last release:%n%s", String.join("\n", faults))
        .isEmpty();
  }
}
