package org.virotrace.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Provider.Kind;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.api.run.Task;
import org.virotrace.it.Distribution.Outcome;
import org.virotrace.plugins.KindNames;

/** The projects that {@code plugins new} writes build outside the checkout, and work. */
class NewPluginIT extends OnFelix {
  /** Builds with the wrapper in the first folder. */
  private static String build(Path wrapper, Path project) {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    ProcessBuilder maven =
        new ProcessBuilder(
                wrapper.resolve(windows ? "mvnw.cmd" : "mvnw").toString(), "-B", "package")
            .directory(project.toFile());
    maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
    maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    Outcome outcome = Distribution.run(maven);
    assertThat(outcome.status()).as(outcome.out() + outcome.err()).isZero();
    return outcome.out();
  }

  @Test
  void aNewCriterionIsBuiltInstalledAndRunFromTheCommandLine() {
    Distribution virotrace = new Distribution(folder);
    assertThat(virotrace.run("plugins", "new", "criterion", "My Idea").status()).isZero();
    Path project = folder.resolve("My Idea");
    assertThat(build(project, project)).containsPattern("Tests run: [1-9]").doesNotContain("WARN");
    assertThat(virotrace.run("plugins", "install", "My Idea/target/my-idea.jar").out())
        .contains("criterion my-idea");

    Outcome fit =
        virotrace.run(
            "fit --patient 1 --preset paper --criterion my-idea --set my-idea.factor=2 --json"
                .split(" "));
    assertThat(fit.status()).as(fit.err()).isZero();
    assertThat(fit.out()).contains("org.example.my-idea", "my-idea.factor");
  }

  @Test
  void aNewModelSolverAndOptimizerWorkTogether() throws Exception {
    List<String> ids =
        Stream.of(Kind.MODEL, Kind.SOLVER, Kind.OPTIMIZER)
            .map(kind -> manager.newProject(kind, folder.resolve("my-" + KindNames.word(kind))))
            .toList();
    // One Maven run for the three is quicker than three.
    Files.writeString(
        folder.resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>a</artifactId>"
            + "<version>1</version><packaging>pom</packaging><modules><module>"
            + String.join("</module><module>", ids)
            + "</module></modules></project>");
    build(folder.resolve("my-model"), folder);
    ids.forEach(id -> manager.install(folder.resolve(id + "/target/" + id + ".jar")));

    Request request =
        request("residual")
            .withModel("my-model")
            .withSolver("my-solver")
            .withOptimizer("my-optimizer");
    assertThat(engine.check(request.withTask(Task.CHECK).withSettings(Map.of())).passed()).isTrue();
    Run run = engine.run(request, engine.builtInPatients().get(0), Monitor.NONE).get(0);
    assertThat(run.status()).as(run.reason()).isNotEqualTo(Status.FAILED);
    assertThat(run.plugins()).extracting(Provider::id).containsAll(ids);
    assertThat(run.lastLevel().objective())
        .isLessThan(run.levels().get(0).iterations().get(0).objective());
  }

  @Test
  void aFolderWithFilesInItIsLeftAlone() throws Exception {
    Path pom =
        Files.writeString(
            Files.createDirectory(folder.resolve("taken")).resolve("pom.xml"), "mine");
    assertThatThrownBy(() -> manager.newProject(Kind.CRITERION, pom.getParent()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not empty");
    assertThat(pom).hasContent("mine");
  }
}
