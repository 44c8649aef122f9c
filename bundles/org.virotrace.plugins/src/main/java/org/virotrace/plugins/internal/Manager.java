package org.virotrace.plugins.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Provider;
import org.virotrace.files.AtomicFile;
import org.virotrace.plugins.PluginBundle;
import org.virotrace.plugins.PluginBundle.Source;
import org.virotrace.plugins.PluginBundle.State;
import org.virotrace.plugins.PluginJar;
import org.virotrace.plugins.PluginManager;
import org.virotrace.plugins.internal.Store.Mark;

/**
 * The files in the home are the truth. Each operation changes them and then brings the framework
 * into step, just as another process does when it sees the change.
 */
@Component(immediate = true)
public final class Manager implements PluginManager {
  private final Path install;
  private final Store store;
  private final Catalogue catalogue;
  private final Reconciler reconciler;
  private final Dependents dependents;
  private final Shipped shipped;
  private final Watcher watcher = new Watcher();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile List<PluginBundle> plugins = List.of();
  private String applied = "";

  @Activate
  public Manager(BundleContext context, @Reference ServiceComponentRuntime components) {
    install = Path.of(context.getProperty("virotrace.install"));
    store = new Store(Path.of(context.getProperty("virotrace.home")));
    reconciler = new Reconciler(new Loader(context, components, install));
    dependents = new Dependents(context);
    List<Candidate> builtIn = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      Path file = install.resolve("bundles/core").resolve(bundle.getSymbolicName() + ".jar");
      if (Services.hasPluginComponent(bundle) && Files.exists(file)) {
        Candidate candidate = builtIn(bundle, file);
        builtIn.add(candidate);
        reconciler.adopt(candidate, bundle);
      }
    }
    catalogue = new Catalogue(store, install, builtIn);
    shipped = new Shipped(install.resolve("extras"), builtIn, store);
    refresh();
    // A command keeps the plugins that it started with, whatever other processes do.
    if (Boolean.parseBoolean(context.getProperty("virotrace.watch"))) {
      store.dropins().toFile().mkdirs();
      watcher.start(store::fingerprint, this::refreshUnlessAt);
    }
  }

  @Deactivate
  void deactivate() {
    watcher.stop();
  }

  @Override
  public List<PluginBundle> list() {
    return plugins;
  }

  @Override
  public List<PluginJar> offers() {
    return shipped.offers(plugins);
  }

  @Override
  public Optional<Path> shipped(String id) {
    return shipped.find(id).map(PluginJar::file);
  }

  @Override
  public PluginJar inspect(Path jar) {
    try {
      return catalogue.read(jar);
    } catch (Refusal e) {
      throw cannotInstall(jar, e.getMessage());
    }
  }

  @Override
  public synchronized PluginBundle install(Path jar) {
    String name = inspect(jar).name();
    refreshUnlessAt(store.fingerprint());
    try {
      Path own = install.resolve("bundles/core").resolve(name + ".jar");
      if (catalogue.isBuiltIn(name) && Files.isSameFile(jar, own)) {
        restore(jar, name);
      } else {
        add(jar, name);
      }
      store.clear(Mark.STOPPED, name);
    } catch (IOException e) {
      throw cannotSave(e);
    } finally {
      refresh();
    }
    return find(name);
  }

  @Override
  public synchronized PluginBundle start(String id) {
    PluginBundle plugin = findCurrent(id);
    if (!plugin.version().isEmpty()) {
      change(() -> store.clear(Mark.STOPPED, plugin.name()));
    }
    PluginBundle started = find(plugin.name());
    if (started.state() == State.FAILED) {
      if (plugin.state() == State.STOPPED) {
        change(() -> store.set(Mark.STOPPED, plugin.name(), plugin.services()));
      }
      throw new InputException(started.problem());
    }
    return started;
  }

  @Override
  public synchronized PluginBundle stop(String id) {
    PluginBundle plugin = findCurrent(id);
    if (plugin.version().isEmpty()) {
      throw new InputException(plugin.problem());
    }
    change(() -> store.set(Mark.STOPPED, plugin.name(), plugin.services()));
    return find(plugin.name());
  }

  @Override
  public synchronized PluginBundle remove(String id) {
    PluginBundle plugin = findCurrent(id);
    change(
        () -> {
          if (plugin.source() == Source.BUILT_IN) {
            store.set(Mark.REMOVED, plugin.name(), plugin.services());
          } else if (plugin.source() == Source.DROPPED) {
            store.setAside(plugin.file());
          } else {
            Files.deleteIfExists(plugin.file());
          }
          store.clear(Mark.STOPPED, plugin.name());
        });
    return plugin;
  }

  @Override
  public Optional<String> whyMissing(String id) {
    List<PluginBundle> named = Names.matching(plugins, id);
    if (named.isEmpty()) {
      return shipped
          .find(id)
          .map(jar -> "'" + id + "' is not installed; run: virotrace plugins install " + id);
    }
    PluginBundle plugin = named.get(0);
    return switch (plugin.state()) {
      case STOPPED -> Optional.of("'" + id + "' is stopped; run: virotrace plugins start " + id);
      case FAILED -> Optional.of(plugin.problem());
      case ACTIVE, WORKBENCH_ONLY -> Optional.empty();
    };
  }

  @Override
  public Path dropins() {
    store.dropins().toFile().mkdirs();
    return store.dropins();
  }

  @Override
  public String newProject(Provider.Kind kind, Path folder) {
    return new Scaffold(kind, folder, install).write();
  }

  @Override
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Tries a private copy of the jar in this framework, and saves it only if it works. */
  private void add(Path jar, String name) throws IOException {
    try (AtomicFile copy = new AtomicFile(store.jarOf(name))) {
      copy.append(Files.readAllBytes(jar));
      Path staged = copy.stage();
      tryOut(jar, new Candidate(catalogue.read(staged), Source.INSTALLED, Store.stamp(staged)));
      copy.commit();
      catalogue.setAsideDropped(name);
    } catch (Refusal e) {
      throw cannotInstall(jar, e.getMessage());
    }
  }

  private void restore(Path jar, String name) throws IOException {
    for (Candidate candidate : catalogue.builtIn()) {
      if (candidate.name().equals(name)) {
        tryOut(jar, candidate);
      }
    }
    store.clear(Mark.REMOVED, name);
    Files.deleteIfExists(store.jarOf(name));
    catalogue.setAsideDropped(name);
  }

  /**
   * Throws unless the jar works and all that worked still does; a refresh then undoes the trial.
   */
  private void tryOut(Path jar, Candidate candidate) {
    Catalogue.Scan scan = catalogue.scan();
    refuseToStrand(jar, dependents.strandedBy(candidate, scan.wanted()));
    Map<String, Candidate> wanted = running(scan);
    wanted.put(candidate.name(), candidate);
    Map<String, String> failedBefore = reconciler.failures();
    reconciler.apply(wanted);
    Map<String, String> failed = reconciler.failures();
    String cause = failed.get(candidate.name());
    if (cause != null) {
      throw cannotInstall(jar, cause);
    }
    // A library can keep its manifest's promises and still lack a class that a plugin uses.
    failed.keySet().removeAll(failedBefore.keySet());
    refuseToStrand(jar, failed);
  }

  private static void refuseToStrand(Path jar, Map<String, String> causes) {
    if (!causes.isEmpty()) {
      List<String> named = new ArrayList<>();
      causes.forEach((name, cause) -> named.add(name + " (" + cause + ")"));
      throw cannotInstall(
          jar,
          "it would break "
              + String.join(" and ", named)
              + "; update or remove "
              + (named.size() == 1 ? "that plugin" : "those plugins")
              + " first");
    }
  }

  private void change(FileChange change) {
    try {
      change.run();
    } catch (IOException e) {
      throw cannotSave(e);
    } finally {
      refresh();
    }
  }

  private synchronized void refreshUnlessAt(String fingerprint) {
    if (!fingerprint.equals(applied)) {
      refresh();
    }
  }

  private synchronized void refresh() {
    applied = store.fingerprint();
    Catalogue.Scan scan = catalogue.scan();
    reconciler.apply(running(scan));
    List<PluginBundle> now = new ArrayList<>();
    scan.wanted().values().forEach(candidate -> now.add(describe(candidate)));
    now.addAll(scan.unusable());
    if (!now.equals(plugins)) {
      plugins = List.copyOf(now);
      listeners.forEach(Runnable::run);
    }
  }

  private Map<String, Candidate> running(Catalogue.Scan scan) {
    Map<String, Candidate> running = new LinkedHashMap<>(scan.wanted());
    running.keySet().removeIf(name -> store.has(Mark.STOPPED, name));
    return running;
  }

  private PluginBundle describe(Candidate candidate) {
    PluginJar jar = candidate.jar();
    Optional<LoadOutcome> outcome = reconciler.outcome(jar.name());
    State state = outcome.map(LoadOutcome::state).orElse(State.STOPPED);
    return new PluginBundle(
        jar.name(),
        jar.version(),
        jar.title(),
        candidate.source(),
        jar.file(),
        state,
        state == State.FAILED ? jar.file() + " is not used: " + outcome.get().cause() + "." : "",
        outcome
            .map(LoadOutcome::services)
            .orElseGet(() -> store.services(Mark.STOPPED, jar.name(), jar.version())));
  }

  private PluginBundle findCurrent(String id) {
    refreshUnlessAt(store.fingerprint());
    return find(id);
  }

  private PluginBundle find(String id) {
    List<PluginBundle> named = Names.matching(plugins, id);
    if (named.size() > 1) {
      List<String> names = named.stream().map(PluginBundle::name).toList();
      throw new InputException(
          "'" + id + "' could mean " + String.join(" or ", names) + "; give the bundle's name.");
    }
    if (named.isEmpty()) {
      throw new InputException(
          whyMissing(id).orElse("There is no plugin '" + id + "'; see virotrace plugins list."));
    }
    return named.get(0);
  }

  private static Candidate builtIn(Bundle bundle, Path file) {
    String name = bundle.getSymbolicName();
    String title = Objects.toString(bundle.getHeaders("").get(Constants.BUNDLE_NAME), name);
    PluginJar jar = new PluginJar(file, name, bundle.getVersion().toString(), title, "", List.of());
    return new Candidate(jar, Source.BUILT_IN, "");
  }

  private static InputException cannotInstall(Path jar, String cause) {
    return new InputException(jar + " cannot be installed: " + cause + ".");
  }

  private InputException cannotSave(IOException e) {
    return new InputException(
        "The change cannot be saved in "
            + store.plugins()
            + " ("
            + Refusal.describe(e)
            + "); make that folder writable, or set VIROTRACE_HOME.",
        e);
  }

  private interface FileChange {
    void run() throws IOException;
  }
}
