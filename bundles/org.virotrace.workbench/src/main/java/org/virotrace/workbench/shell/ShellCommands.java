package org.virotrace.workbench.shell;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.virotrace.workbench.Command;
import org.virotrace.workbench.Commands;
import org.virotrace.workbench.docking.Docks;
import org.virotrace.workbench.ui.Dialogs;
import org.virotrace.workbench.ui.Glyph;

/** The commands that the window has whatever bundles are there. */
final class ShellCommands implements Commands {
  private final Hub hub;
  private final Shell shell;

  ShellCommands(Hub hub, Shell shell) {
    this.hub = hub;
    this.shell = shell;
  }

  @Override
  public List<Command> commands() {
    Docks docks = shell.docks();
    return List.of(
        Command.of(
                "File",
                10,
                "Open...",
                () ->
                    Dialogs.open(shell.frame(), "Open Patient Data, Results, a Model or a Plugin")
                        .forEach(shell::open))
            .withShortcut("menu O")
            .withButton(Glyph.OPEN, "Open"),
        Command.of("File", 1000, "Quit", shell::quit).withShortcut("menu Q"),
        Command.of("Run", 20, "Cancel All", hub.jobs()::cancelAll)
            .withShortcut("menu PERIOD")
            .withButton(Glyph.STOP, "")
            .enabledWhen(() -> !hub.jobs().running().isEmpty()),
        Command.of("Window", 10, "Reset Perspective", shell.perspectives()::reset),
        onView("Maximise or Restore View", docks::toggleMaximised).withShortcut("menu M"),
        onView("Float or Dock View", docks::toggleFloating),
        onView("Close View", docks::close).withShortcut("menu W"),
        Command.of("Window", 20, "Next View", () -> docks.cycle(1)).withShortcut("menu F7"),
        Command.of("Window", 20, "Previous View", () -> docks.cycle(-1))
            .withShortcut("menu shift F7"),
        Command.of(
                "Window",
                30,
                "Switch Light or Dark Theme",
                () -> shell.setTheme(shell.theme() == Theme.DARK ? Theme.LIGHT : Theme.DARK))
            .withShortcut("menu shift D"),
        Command.of(
                "Help",
                10,
                "Find Command or View...",
                () -> new Finder(shell.frame(), shell.menus().all(), shell.menus()::run).open())
            .withShortcut("menu 3"),
        Command.of("Help", 1000, "About Virotrace", this::about));
  }

  private Command onView(String label, Consumer<String> action) {
    return Command.of(
        "Window",
        20,
        label,
        () -> {
          String view = shell.docks().active();
          if (!view.isEmpty()) {
            action.accept(view);
          }
        });
  }

  private void about() {
    Bundle bundle = FrameworkUtil.getBundle(ShellCommands.class);
    Dialogs.inform(
        shell.frame(),
        "About Virotrace",
        """
        Virotrace %s reconstructs a patient's immune response over time from a few measurements.

        It follows the time-adaptive method of L. Beilina, I. Gainova and G. Bocharov. \
        It is a research tool, not a basis for clinical decisions.

        Your workspace and plugins are in %s
        Java %s"""
            .formatted(bundle == null ? "" : bundle.getVersion(), hub.home(), Runtime.version()));
  }
}
