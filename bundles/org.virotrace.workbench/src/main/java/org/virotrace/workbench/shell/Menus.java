package org.virotrace.workbench.shell;

import io.github.andrewauclair.moderndocking.internal.FloatingFrame;
import java.awt.KeyEventPostProcessor;
import java.awt.KeyboardFocusManager;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.virotrace.workbench.Command;
import org.virotrace.workbench.docking.ViewPanel;
import org.virotrace.workbench.ui.Widgets;

/** The menu bar, the toolbar and the shortcuts, made from the commands. */
final class Menus {
  private static final List<String> ORDER = List.of("File", "Edit", "Run", "", "Window", "Help");
  private static final String WINDOW = "Window";

  private final Hub hub;
  private final Shell shell;
  private final JToolBar toolbar = new JToolBar();
  private final Map<AbstractButton, BooleanSupplier> enabled = new HashMap<>();
  private final Map<AbstractButton, BooleanSupplier> ticked = new HashMap<>();
  private final List<Command> all = new ArrayList<>();
  private final KeyEventPostProcessor floatingKeys = this::keyInFloatingWindow;
  private final List<Runnable> subscriptions;

  Menus(Hub hub, Shell shell) {
    this.hub = hub;
    this.shell = shell;
    subscriptions =
        Stream.of(hub.selection().anyChange(), hub.jobs().changes(), hub.messages().changes())
            .map(signal -> signal.listen(this::refresh))
            .toList();
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventPostProcessor(floatingKeys);
  }

  JComponent toolbar() {
    return toolbar;
  }

  /** Every command, with those that show a view or a perspective. */
  List<Command> all() {
    return List.copyOf(all);
  }

  void build(List<Command> commands) {
    enabled.clear();
    ticked.clear();
    all.clear();
    commands.stream()
        .sorted(
            Comparator.comparingInt(Menus::place)
                .thenComparing(Command::menu)
                .thenComparingInt(Command::group))
        .forEach(all::add);
    toolbar.removeAll();
    JMenuBar bar = new JMenuBar();
    Map<String, JMenu> menus = new HashMap<>();
    Map<String, Integer> groups = new HashMap<>();
    JMenu views = new JMenu("Show View");
    JMenu perspectives = new JMenu("Perspective");
    String lastOnToolbar = "File";
    for (Command command : all) {
      JMenu menu = menus.computeIfAbsent(command.menu(), name -> bar.add(menu(name)));
      Integer before = groups.put(command.menu(), command.group());
      if (before == null && WINDOW.equals(command.menu())) {
        menu.add(views);
        menu.add(perspectives);
      } else if (before != null && before != command.group()) {
        menu.addSeparator();
      }
      menu.add(item(Widgets.literal(new JMenuItem()), command));
      if (command.button().isPresent()) {
        if (!lastOnToolbar.equals(command.menu())) {
          toolbar.addSeparator();
        }
        lastOnToolbar = command.menu();
        toolbar.add(button(command, command.button().get()));
      }
    }
    addViews(views);
    addPerspectives(perspectives);
    shell.frame().setJMenuBar(bar);
    refresh();
    shell.frame().revalidate();
    toolbar.repaint();
  }

  private static int place(Command command) {
    return ORDER.indexOf(ORDER.contains(command.menu()) ? command.menu() : "");
  }

  private static JMenu menu(String name) {
    JMenu menu = Widgets.literal(new JMenu());
    menu.setText(name);
    if (!name.isEmpty()) {
      menu.setMnemonic(name.charAt(0));
    }
    return menu;
  }

  private void addViews(JMenu menu) {
    for (ViewPanel view : shell.docks().views()) {
      Command command =
          Command.of(
              "View", 0, view.getTabText(), () -> shell.docks().focus(view.getPersistentID()));
      all.add(command);
      menu.add(item(Widgets.literal(new JMenuItem()), command));
    }
  }

  private void addPerspectives(JMenu menu) {
    toolbar.add(Box.createHorizontalGlue());
    toolbar.add(Widgets.quiet("Perspective:  "));
    Perspectives perspectives = shell.perspectives();
    for (Perspectives.Choice choice : perspectives.all()) {
      Command command =
          Command.of("Perspective", 0, choice.title(), () -> perspectives.show(choice));
      all.add(command);
      JToggleButton button =
          Widgets.named(Widgets.literal(new JToggleButton()), "Perspective " + choice.title());
      button.setText(choice.title());
      button.addActionListener(event -> run(command));
      ticked.put(button, () -> perspectives.isShown(choice));
      ticked.put(
          menu.add(item(Widgets.literal(new JRadioButtonMenuItem()), command)),
          () -> perspectives.isShown(choice));
      toolbar.add(button);
    }
  }

  private JMenuItem item(JMenuItem item, Command command) {
    item.setText(command.label());
    item.setAccelerator(command.shortcut().orElse(null));
    item.addActionListener(event -> run(command));
    enabled.put(item, command::enabled);
    return item;
  }

  private JButton button(Command command, Command.Button look) {
    JButton button = Widgets.named(Widgets.literal(new JButton(look.icon())), command.label());
    button.setText(look.text());
    button.setToolTipText(
        Widgets.tip(
            command.label() + command.shortcut().map(key -> " (" + spelt(key) + ")").orElse("")));
    button.addActionListener(event -> run(command));
    enabled.put(button, command::enabled);
    return button;
  }

  static String spelt(KeyStroke key) {
    String modifiers = InputEvent.getModifiersExText(key.getModifiers());
    return (modifiers.isEmpty() ? "" : modifiers + "+") + KeyEvent.getKeyText(key.getKeyCode());
  }

  void run(Command command) {
    hub.messages()
        .guarded(
            command.label().replace("...", ""),
            () -> {
              if (command.enabled()) {
                command.run();
              }
            });
    refresh();
  }

  private void refresh() {
    enabled.forEach((button, condition) -> button.setEnabled(holds(condition)));
    ticked.forEach((button, condition) -> button.setSelected(condition.getAsBoolean()));
  }

  private static boolean holds(BooleanSupplier condition) {
    try {
      return condition.getAsBoolean();
    } catch (RuntimeException e) {
      // A report would ask the condition again. Running the command shows the failure.
      return true;
    }
  }

  /** Swing gives a menu bar's shortcuts to its own window alone. */
  private boolean keyInFloatingWindow(KeyEvent event) {
    if (event.isConsumed()
        || !(SwingUtilities.getRoot(event.getComponent()) instanceof FloatingFrame)) {
      return false;
    }
    Optional<KeyStroke> key = Optional.of(KeyStroke.getKeyStrokeForEvent(event));
    Optional<Command> command = all.stream().filter(one -> one.shortcut().equals(key)).findFirst();
    command.ifPresent(this::run);
    return command.isPresent();
  }

  void dispose() {
    subscriptions.forEach(Runnable::run);
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventPostProcessor(floatingKeys);
  }
}
