package org.virotrace.viewer.plugins;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JOptionPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Provider;
import org.virotrace.plugins.PluginBundle;
import org.virotrace.plugins.PluginJar;
import org.virotrace.plugins.PluginManager;
import org.virotrace.results.RunText;
import org.virotrace.workbench.Command;
import org.virotrace.workbench.Commands;
import org.virotrace.workbench.FileOpener;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.Signal;
import org.virotrace.workbench.Workbench;
import org.virotrace.workbench.ui.Dialogs;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Widgets;

/** What the user can do with plugins. It also reports changes that were made from outside. */
@Component(service = {Commands.class, FileOpener.class, PluginActions.class})
public final class PluginActions implements Commands, FileOpener {
  private final Workbench workbench;
  private final PluginManager manager;
  private final Engine engine;
  private final Signal changes = new Signal();
  private final Runnable listener = () -> SwingUtilities.invokeLater(this::announce);
  private Set<String> problems = Set.of();
  private @Nullable Set<Provider> inService;

  @Activate
  public PluginActions(
      @Reference Workbench workbench, @Reference PluginManager manager, @Reference Engine engine) {
    this.workbench = workbench;
    this.manager = manager;
    this.engine = engine;
    manager.addListener(listener);
    engine.addListener(listener);
    listener.run();
  }

  @Deactivate
  void deactivate() {
    manager.removeListener(listener);
    engine.removeListener(listener);
  }

  private void announce() {
    Set<Provider> before = inService;
    Set<Provider> now = new LinkedHashSet<>(engine.providers());
    inService = now;
    if (before != null) {
      before.stream()
          .filter(one -> !now.contains(one))
          .forEach(
              one ->
                  workbench.report(
                      Severity.INFO,
                      "The " + words(one) + " is out of service. Its runs are kept."));
      now.stream()
          .filter(one -> !before.contains(one))
          .forEach(
              one ->
                  workbench.report(
                      Severity.INFO,
                      "The " + words(one) + " is in service, and Settings offers it."));
    }
    Set<String> found =
        Stream.concat(
                manager.list().stream().map(PluginBundle::problem), engine.rejections().stream())
            .filter(problem -> !problem.isEmpty())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    found.stream()
        .filter(problem -> !problems.contains(problem))
        .forEach(problem -> workbench.report(Severity.ERROR, problem));
    problems = found;
    changes.fire();
  }

  static String words(Provider provider) {
    return RunText.word(provider.kind()) + " " + provider.id();
  }

  Signal changes() {
    return changes;
  }

  PluginManager manager() {
    return manager;
  }

  Engine engine() {
    return engine;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of("Plugins", 10, "Manage Plugins", () -> workbench.show("plugins"))
            .withShortcut("menu shift P")
            .withButton(Glyph.PLUGIN, "Plugins"),
        Command.of("Plugins", 10, "Install or Update from a Jar...", this::chooseJar),
        Command.of("Plugins", 20, "New Plugin Project...", this::newProject));
  }

  @Override
  public List<String> extensions() {
    return List.of("jar");
  }

  void chooseJar() {
    Dialogs.open(workbench.window(), "Install or Update a Plugin", "jar").forEach(this::open);
  }

  /** Says what the jar provides, without running any of it, and installs it if the user agrees. */
  @Override
  public void open(Path file) {
    workbench.start(
        "Reading " + file.getFileName(),
        job -> {
          PluginJar jar = manager.inspect(file);
          SwingUtilities.invokeLater(
              () -> {
                if (agrees(jar)) {
                  install(jar);
                }
              });
        });
  }

  private boolean agrees(PluginJar jar) {
    Optional<PluginBundle> old =
        manager.list().stream().filter(bundle -> bundle.name().equals(jar.name())).findFirst();
    String verb = old.isPresent() ? "Update" : "Install";
    List<String> parts =
        List.of(
            jar.title()
                + " ("
                + jar.name()
                + " "
                + jar.version()
                + ")"
                + old.map(bundle -> " replaces version " + bundle.version() + ".").orElse(""),
            jar.description(),
            jar.provides().isEmpty()
                ? "It declares no services."
                : "It provides: " + String.join(", ", jar.provides()) + ".",
            "A plugin is code: it can do whatever you can on this computer. Go on only if you trust where "
                + jar.file().getFileName()
                + " came from.");
    return Dialogs.confirm(
        workbench.window(),
        verb + " this plugin?",
        parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n\n")),
        verb);
  }

  void install(PluginJar jar) {
    workbench.start(
        "Installing " + jar.title(),
        job -> {
          PluginBundle bundle = manager.install(jar.file());
          workbench.report(
              Severity.INFO,
              "Installed "
                  + bundle.title()
                  + " "
                  + bundle.version()
                  + "."
                  + (bundle.services().isEmpty()
                      ? ""
                      : " Choose its " + bundle.provides() + " in Settings."));
        });
  }

  void start(PluginBundle bundle) {
    workbench.start("Starting " + bundle.title(), job -> manager.start(bundle.name()));
  }

  void stop(PluginBundle bundle) {
    workbench.start("Stopping " + bundle.title(), job -> manager.stop(bundle.name()));
  }

  void remove(PluginBundle bundle) {
    String text =
        bundle.title()
            + (bundle.services().isEmpty() ? "" : " provides: " + bundle.provides())
            + ".\n\nRuns that were made with it stay in the workspace.";
    if (Dialogs.confirm(workbench.window(), "Remove this plugin?", text, "Remove")) {
      workbench.start("Removing " + bundle.title(), job -> manager.remove(bundle.name()));
    }
  }

  private void newProject() {
    List<Provider.Kind> kinds = List.of(Provider.Kind.values());
    JComboBox<String> kind =
        Widgets.choice(
            "Kind",
            kinds.stream().map(RunText::word).toList(),
            RunText.word(Provider.Kind.CRITERION));
    JTextField folder =
        Widgets.named(
            new JTextField(Path.of(System.getProperty("user.home"), "my-plugin").toString(), 32),
            "Folder");
    Object[] content = {
      "Writes a small Maven project that works as it is, with a test.",
      " ",
      "Kind of plugin",
      kind,
      "New or empty folder",
      folder
    };
    if (JOptionPane.showConfirmDialog(
            workbench.window(),
            content,
            "New Plugin Project",
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE)
        == JOptionPane.OK_OPTION) {
      Provider.Kind chosen = kinds.get(kind.getSelectedIndex());
      Path path = Path.of(folder.getText().strip());
      workbench.start(
          "Writing a plugin project",
          job -> {
            String id = manager.newProject(chosen, path);
            workbench.report(
                Severity.INFO,
                "Wrote the "
                    + RunText.word(chosen)
                    + " "
                    + id
                    + " to "
                    + path
                    + ". Its README says how to build it.");
          });
    }
  }
}
