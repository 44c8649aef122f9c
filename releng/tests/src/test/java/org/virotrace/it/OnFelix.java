package org.virotrace.it;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.plugins.PluginManager;

/** Gives each test a running Virotrace with a fresh home. */
abstract class OnFelix {
  @TempDir Path folder;
  Felix felix;
  PluginManager manager;
  Engine engine;

  @BeforeEach
  void start() throws Exception {
    felix = Felix.start(new Distribution(folder).home());
    manager = felix.service(PluginManager.class);
    engine = felix.service(Engine.class);
  }

  @AfterEach
  void stop() {
    felix.close();
  }

  void restart() throws Exception {
    stop();
    start();
  }

  /** The ids that the engine has in service. */
  List<String> ids() {
    return engine.providers().stream().map(Provider::id).toList();
  }

  /** A short adaptive run: three refinements of a few iterations each. */
  static Request request(String criterion) {
    return Request.of(Task.FIT)
        .withPreset("paper")
        .withCriterion(criterion)
        .with("refine.levels", "3")
        .with("optimizer.iterations", "2");
  }

  Run run(String criterion, Monitor monitor) {
    return engine.run(request(criterion), engine.builtInPatients().get(0), monitor).get(0);
  }

  Run run(String criterion) {
    return run(criterion, Monitor.NONE);
  }
}
