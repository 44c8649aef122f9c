package org.virotrace.workbench.docking;

import com.formdev.flatlaf.util.UIScale;
import io.github.andrewauclair.moderndocking.Dockable;
import io.github.andrewauclair.moderndocking.ui.DockingHeaderUI;
import io.github.andrewauclair.moderndocking.ui.HeaderController;
import io.github.andrewauclair.moderndocking.ui.HeaderModel;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.util.Objects;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;
import org.virotrace.workbench.Signal;
import org.virotrace.workbench.View;
import org.virotrace.workbench.status.MessageLog;
import org.virotrace.workbench.ui.Widgets;

/** A view as the docking library sees it. The content is built when it is first on screen. */
public final class ViewPanel extends JPanel implements Dockable {

  private final View view;
  private final Docks docks;
  private final String id;
  private final String title;

  ViewPanel(View view, Docks docks, MessageLog messages) {
    super(new BorderLayout());
    this.view = view;
    this.docks = docks;
    this.id = view.id();
    this.title = view.title();
    setName("view " + id);
    getAccessibleContext().setAccessibleName(title);
    // The content's own minimum would pin the dividers.
    setMinimumSize(UIScale.scale(new Dimension(80, 40)));
    setPreferredSize(UIScale.scale(new Dimension(640, 480)));
    // A signal that never fires still calls once, at the first showing.
    new Signal().watch(this, () -> Widgets.fill(this, content(messages)));
  }

  private JComponent content(MessageLog messages) {
    try {
      return Objects.requireNonNull(view.create(), "It gave no content.");
    } catch (RuntimeException | LinkageError e) {
      messages.failed("Opening the view " + title, e);
      return Widgets.empty("This view failed to open", MessageLog.cause(e));
    }
  }

  /** Focuses the first control, or the panel itself while it has none. */
  void takeKeyboard() {
    Container root = getFocusCycleRootAncestor();
    Component next =
        root == null ? null : root.getFocusTraversalPolicy().getComponentAfter(root, this);
    (next != null && isAncestorOf(next) ? next : this).requestFocusInWindow();
  }

  View view() {
    return view;
  }

  @Override
  public String getPersistentID() {
    return id;
  }

  @Override
  public String getTabText() {
    return title;
  }

  /** Closes it our way, which first brings back the views that a maximised one hides. */
  @Override
  public boolean requestClose() {
    docks.close(id);
    return false;
  }

  @Override
  public boolean isWrappableInScrollpane() {
    return false;
  }

  @Override
  public DockingHeaderUI createHeaderUI(
      @SuppressWarnings("null") HeaderController controller,
      @SuppressWarnings("null") HeaderModel model) {
    return new Header();
  }

  /** Tabs stand in for a header, so this gives only the menu at the end of the tab row. */
  private final class Header extends JPanel implements DockingHeaderUI {

    @Override
    public void displaySettingsMenu(@SuppressWarnings("null") JButton button) {
      JPopupMenu menu = new JPopupMenu();
      menu.add(
          Widgets.item(
              docks.maximised() ? "Restore" : "Maximise", () -> docks.toggleMaximised(id)));
      menu.add(
          Widgets.item(
              docks.floats(id) ? "Dock in the Main Window" : "Float",
              () -> docks.toggleFloating(id)));
      menu.add(Widgets.item("Close", () -> docks.close(id)));
      menu.show(button, button.getWidth() - menu.getPreferredSize().width, button.getHeight());
    }

    @Override
    public void update() {
      // The menu is made afresh each time.
    }

    @Override
    public void setBackgroundOverride(@Nullable Color colour) {
      // Never painted.
    }

    @Override
    public void setForegroundOverride(@Nullable Color colour) {
      // Never painted.
    }
  }
}
