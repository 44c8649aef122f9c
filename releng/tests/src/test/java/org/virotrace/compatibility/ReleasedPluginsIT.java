package org.virotrace.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.api.run.Task;
import org.virotrace.it.Felix;
import org.virotrace.plugins.PluginBundle;
import org.virotrace.plugins.PluginBundle.Source;
import org.virotrace.plugins.PluginBundle.State;
import org.virotrace.plugins.PluginManager;

/** Plugins that were built and installed under the release work today. */
class ReleasedPluginsIT {
  @TempDir Path folder;

  private static Run fit(Engine engine, Request request) {
    Request brief = request.with("refine.levels", "1").with("optimizer.iterations", "2");
    Run run = engine.run(brief, engine.builtInPatients().get(0), Monitor.NONE).get(0);
    assertThat(run.status()).as(run.reason()).isNotEqualTo(Status.FAILED);
    assertThat(run.levels().get(0).objective())
        .isLessThan(run.levels().get(0).iterations().get(0).objective());
    assertThat(run.lastLevel().nodes()).isGreaterThan(run.levels().get(0).nodes());
    return run;
  }

  @Test
  void theFourKindsAreInstalledAndFitTogetherUnderBothPresets() throws Exception {
    List<String> ids = List.of("my-model", "my-solver", "my-optimizer", "my-idea");
    try (Felix felix = Felix.start(folder)) {
      PluginManager manager = felix.service(PluginManager.class);
      ids.forEach(id -> manager.install(Release.file("plugins/" + id + ".jar")));
      Engine engine = felix.service(Engine.class);
      Request check = Request.of(Task.CHECK).withModel("my-model").withSolver("my-solver");
      assertThat(engine.check(check).passed()).isTrue();
      Request all = check.withTask(Task.FIT).withOptimizer("my-optimizer").withCriterion("my-idea");
      for (String preset : List.of("paper", "patient")) {
        assertThat(fit(engine, all.withPreset(preset)).plugins())
            .extracting(Provider::id)
            .containsAll(ids);
      }
    }
  }

  @Test
  void aHomeKeepsWhatWasInstalledDroppedStoppedAndRemoved() throws Exception {
    try (Felix felix = Felix.start(Release.copy("home", folder.resolve("home")))) {
      PluginManager manager = felix.service(PluginManager.class);
      assertThat(manager.list())
          .extracting(PluginBundle::provides, PluginBundle::source, PluginBundle::state)
          .contains(
              tuple("criterion my-idea", Source.INSTALLED, State.ACTIVE),
              tuple("criterion doerfler", Source.INSTALLED, State.ACTIVE),
              tuple("", Source.INSTALLED, State.WORKBENCH_ONLY),
              tuple("model my-model", Source.DROPPED, State.ACTIVE),
              tuple("model hiv-treatment", Source.BUILT_IN, State.STOPPED));
      Engine engine = felix.service(Engine.class);
      assertThat(engine.providers())
          .extracting(Provider::id)
          .doesNotContain("hiv-treatment", "hiv-eclipse");
      Request paper = Request.of(Task.FIT).withPreset("paper");
      fit(engine, paper.withModel("my-hiv").withCriterion("my-idea"));
      fit(engine, paper.withModel("my-model").withCriterion("doerfler"));
    }
  }

  @Test
  void theirSourcesCompileAndPassTheContractTests() throws Exception {
    List<String> javac = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
    Release.files("plugins/sources", ".java").forEach(file -> javac.add(file.toString()));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, javac.toArray(String[]::new)))
        .isZero();
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      for (String name : List.of("MyModel", "MySolver", "MyOptimizer", "MyIdeaCriterion")) {
        String test = "org.example." + name.toLowerCase(Locale.ROOT) + "." + name + "Test";
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
            .execute(
                LauncherDiscoveryRequestBuilder.request()
                    .selectors(selectClass(loader.loadClass(test)))
                    .filters(EngineFilter.includeEngines("junit-jupiter"))
                    .build(),
                listener);
        assertThat(listener.getSummary().getFailures()).extracting("exception").isEmpty();
        assertThat(listener.getSummary().getTestsSucceededCount()).as(test).isPositive();
      }
    }
  }
}
