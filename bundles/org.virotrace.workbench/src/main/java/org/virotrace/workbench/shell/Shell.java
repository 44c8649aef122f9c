package org.virotrace.workbench.shell;

import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Desktop;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.Timer;
import javax.swing.ToolTipManager;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;
import org.virotrace.workbench.Command;
import org.virotrace.workbench.Commands;
import org.virotrace.workbench.Perspective;
import org.virotrace.workbench.View;
import org.virotrace.workbench.docking.ArrangementText;
import org.virotrace.workbench.docking.Docking;
import org.virotrace.workbench.docking.Docks;
import org.virotrace.workbench.status.Jobs;
import org.virotrace.workbench.status.MessagesView;
import org.virotrace.workbench.status.ProgressView;
import org.virotrace.workbench.status.StatusBar;
import org.virotrace.workbench.ui.Dialogs;
import org.virotrace.workbench.ui.Widgets;

/** The main window, from its opening to its closing. All of it runs on the event thread. */
final class Shell {
  private static final int SAVE_EVERY_MILLIS = 3000;

  private final Hub hub;
  private final Contributions contributions;
  private final Runnable onClosed;
  private final WindowState state;
  private final JFrame frame;
  private final Docks docks;
  private final Perspectives perspectives;
  private final Menus menus;
  private final List<View> ownViews;
  private final Timer saver = new Timer(SAVE_EVERY_MILLIS, event -> save());
  private Theme theme;

  Shell(Hub hub, Contributions contributions, Runnable onClosed) {
    this.hub = hub;
    this.contributions = contributions;
    this.onClosed = onClosed;
    state = new WindowState(hub.home(), hub::report);
    theme = state.get("theme", Theme::valueOf).orElse(Theme.LIGHT);
    theme.apply();
    frame = new JFrame("Virotrace");
    FileDrop.install(frame, hub);
    docks = new Docks(hub.messages(), frame);
    perspectives = new Perspectives(hub, docks, state);
    menus = new Menus(hub, this);
    ownViews = List.of(new ProgressView(hub.jobs()), new MessagesView(hub.messages()));
  }

  void start() {
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              if (Docking.isHarmless(failure)) {
                return;
              }
              hub.messages().failed("The last action", failure);
              System.getLogger(Shell.class.getName())
                  .log(System.Logger.Level.WARNING, "Unexpected failure in the window", failure);
            });
    ToolTipManager.sharedInstance().setDismissDelay(30_000);
    JPanel content =
        Widgets.styled(
            new JPanel(new MigLayout("fill, wrap, insets 0, gap 0, hidemode 3", "[grow, fill]")),
            "background: $Virotrace.chrome");
    content.add(menus.toolbar(), "wmin 0");
    content.add(StatusBar.banner(hub.messages()), "wmin 0");
    content.add(docks.root(), "push, grow, w 0:0:, h 0:0:, gap 2 2");
    content.add(
        StatusBar.create(hub.jobs(), hub.messages(), () -> hub.show(MessagesView.ID)), "wmin 0");
    frame.setContentPane(content);
    frame.setIconImages(Theme.icons());

    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(@SuppressWarnings("null") WindowEvent event) {
            quit();
          }
        });
    // Asking Desktop on Linux would load GTK.
    if (SystemInfo.isMacOS && Desktop.isDesktopSupported()) {
      takeQuitRequests(Desktop.getDesktop());
    }
    placeFrame();
    hub.attach(this);
    frame.setVisible(true);
    takeContributions();
    docks.focusFirst();
    saver.start();
  }

  /**
   * Left to itself, macOS's Quit ends Java at once. A request that the user confirms needs no
   * answer, since the process ends when the jobs have saved their work.
   */
  private void takeQuitRequests(Desktop desktop) {
    if (desktop.isSupported(Desktop.Action.APP_QUIT_HANDLER)) {
      desktop.setQuitHandler(
          (event, response) ->
              hub.withShell(
                  shell -> {
                    if (!shell.quit()) {
                      response.cancelQuit();
                    }
                  }));
    }
  }

  /** Where it was last, unless that is on a screen which has gone. */
  private void placeFrame() {
    GraphicsEnvironment screens = GraphicsEnvironment.getLocalGraphicsEnvironment();
    Rectangle room = screens.getMaximumWindowBounds();
    Dimension size = UIScale.scale(new Dimension(1600, 1000));
    Rectangle standard =
        new Rectangle(
                (int) room.getCenterX() - size.width / 2,
                (int) room.getCenterY() - size.height / 2,
                size.width,
                size.height)
            .intersection(room);
    frame.setMinimumSize(new Dimension(640, 420));
    frame.setBounds(
        state
            .get("bounds", ArrangementText::bounds)
            .flatMap(
                bounds ->
                    Arrays.stream(screens.getScreenDevices())
                        .map(screen -> screen.getDefaultConfiguration().getBounds())
                        .filter(screen -> screen.contains(bounds.getCenterX(), bounds.getCenterY()))
                        .findFirst()
                        .map(bounds::intersection))
            .orElse(standard));
    if (state.get("maximised", Boolean::valueOf).orElse(false)) {
      frame.setExtendedState(Frame.MAXIMIZED_BOTH);
    }
  }

  void takeContributions() {
    List<View> views = Stream.concat(ownViews.stream(), contributions.views().stream()).toList();
    docks.setViews(Contributions.byId(views, View::id, "view", hub));
    perspectives.set(
        Contributions.byId(contributions.perspectives(), Perspective::id, "perspective", hub)
            .values());
    List<Command> commands = new ArrayList<>(new ShellCommands(hub, this).commands());
    for (Commands source : contributions.commands()) {
      hub.messages()
          .guarded(
              "Adding the commands of " + source.getClass().getName(),
              () -> commands.addAll(source.commands()));
    }
    menus.build(commands);
  }

  JFrame frame() {
    return frame;
  }

  Docks docks() {
    return docks;
  }

  Perspectives perspectives() {
    return perspectives;
  }

  Menus menus() {
    return menus;
  }

  Theme theme() {
    return theme;
  }

  void setTheme(Theme other) {
    theme = other;
    state.put("theme", other.name());
    other.apply();
  }

  void open(Path file) {
    hub.messages()
        .guarded(
            "Opening " + file,
            () -> {
              if (!Files.exists(file)) {
                throw new IllegalArgumentException("There is no such file.");
              }
              contributions
                  .openerOf(file)
                  .orElseThrow(
                      () -> new IllegalArgumentException("No plugin opens files of this kind."))
                  .open(file);
            });
  }

  /** Closes the window, unless the user would rather let jobs finish; returns whether it did. */
  boolean quit() {
    List<String> busy = hub.jobs().running().stream().map(Jobs.Task::title).toList();
    String question =
        "Still running: "
            + String.join("; ", busy)
            + ".\nQuitting cancels this work. What has finished is kept.";
    boolean quitting =
        busy.isEmpty() || Dialogs.confirm(frame, "Quit Virotrace?", question, "Quit");
    if (quitting) {
      close();
    }
    return quitting;
  }

  void close() {
    try {
      saver.stop();
      save();
      hub.attach(null);
      menus.dispose();
      docks.dispose();
      frame.dispose();
    } finally {
      onClosed.run();
    }
  }

  private void save() {
    boolean maximised = (frame.getExtendedState() & Frame.MAXIMIZED_BOTH) == Frame.MAXIMIZED_BOTH;
    state.put("maximised", Boolean.toString(maximised));
    if (!maximised) {
      state.put("bounds", ArrangementText.write(frame.getBounds()));
    }
    perspectives.remember();
    state.save();
  }
}
