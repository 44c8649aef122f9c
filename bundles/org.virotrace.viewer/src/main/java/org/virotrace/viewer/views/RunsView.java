package org.virotrace.viewer.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.viewer.Session;
import org.virotrace.viewer.ViewerCommands;
import org.virotrace.workbench.Command;
import org.virotrace.workbench.View;
import org.virotrace.workbench.ui.Widgets;

/**
 * The workspace as a tree of files, patients and runs. What is chosen here, the other views show.
 */
@Component
public final class RunsView implements View {
  private final Session session;
  private final ViewerCommands commands;

  @Activate
  public RunsView(@Reference Session session, @Reference ViewerCommands commands) {
    this.session = session;
    this.commands = commands;
  }

  @Override
  public String id() {
    return "runs";
  }

  @Override
  public String title() {
    return "Patients and Runs";
  }

  @Override
  public Place place() {
    return Place.SIDE;
  }

  @Override
  public JComponent create() {
    RunTree tree = new RunTree(session);
    JTree view = tree.component();
    Widgets.onKey(view, "DELETE", tree::deleteMarked);
    // A tree keeps this key for editing its nodes, which would hide it from the menu.
    view.getInputMap().put(KeyStroke.getKeyStroke("F2"), "none");
    JPopupMenu menu = new JPopupMenu();
    Map<JMenuItem, Command> items = new HashMap<>();
    for (List<Command> group : List.of(commands.onPatients(), commands.onRuns())) {
      group.forEach(
          command -> items.put(menu.add(Widgets.item(command.label(), command::run)), command));
      menu.addSeparator();
    }
    menu.add(Widgets.item("Delete", tree::deleteMarked))
        .setAccelerator(KeyStroke.getKeyStroke("DELETE"));
    view.setComponentPopupMenu(menu);
    JScrollPane pane = Widgets.scroll(view);
    session.watch(pane, () -> items.forEach((item, command) -> item.setEnabled(command.enabled())));
    return pane;
  }
}
