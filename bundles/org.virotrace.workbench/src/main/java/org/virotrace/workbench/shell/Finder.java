package org.virotrace.workbench.shell;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;
import org.virotrace.workbench.Command;
import org.virotrace.workbench.ui.SortableTable;
import org.virotrace.workbench.ui.Widgets;

/** Finds any command, view or perspective by a few letters of its name. */
final class Finder {
  private final List<Command> commands;
  private final Consumer<Command> runner;
  private final JDialog dialog;
  private final JTextField query = Widgets.named(new JTextField(), "Find");
  private final SortableTable<Command> found = new SortableTable<>("Found");

  Finder(JFrame owner, List<Command> commands, Consumer<Command> runner) {
    this.commands = commands;
    this.runner = runner;
    dialog = new JDialog(owner, "Find Command or View", true);
  }

  void open() {
    query.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT, "Type a few letters, then Enter");
    Widgets.onEdit(query, this::search);
    query.addActionListener(event -> choose());
    Widgets.onKey(query, "DOWN", () -> move(1));
    Widgets.onKey(query, "UP", () -> move(-1));
    Widgets.onKey(dialog.getRootPane(), "ESCAPE", dialog::dispose);
    found.onOpen(this::choose);
    search();
    dialog.setLayout(new MigLayout("fill, wrap, insets 8", "[grow, fill]"));
    dialog.add(query);
    dialog.add(Widgets.scroll(found.table()), "push, grow, w 520, h 340");
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    dialog.pack();
    dialog.setLocationRelativeTo(dialog.getOwner());
    dialog.setVisible(true);
  }

  private void search() {
    String text = query.getText().toLowerCase(Locale.ROOT).strip();
    List<String> words = List.of(text.split(" +"));
    found.show(
        List.of(
            SortableTable.Column.text("Name", Command::label),
            SortableTable.Column.text("In", Command::menu),
            SortableTable.Column.text(
                "Shortcut", command -> command.shortcut().map(Menus::spelt).orElse(""))),
        commands.stream()
            .filter(Command::enabled)
            .filter(
                command ->
                    words.stream()
                        .allMatch(
                            (command.menu() + " " + command.label()).toLowerCase(Locale.ROOT)
                                ::contains))
            .sorted(
                Comparator.comparing(
                    command -> !command.label().toLowerCase(Locale.ROOT).startsWith(text)))
            .toList());
    move(0);
  }

  private void move(int step) {
    JTable table = found.table();
    if (table.getRowCount() > 0) {
      table.changeSelection(
          Math.floorMod(Math.max(0, table.getSelectedRow()) + step, table.getRowCount()),
          0,
          false,
          false);
    }
  }

  private void choose() {
    for (Command command : found.selected().stream().limit(1).toList()) {
      dialog.dispose();
      runner.accept(command);
    }
  }
}
