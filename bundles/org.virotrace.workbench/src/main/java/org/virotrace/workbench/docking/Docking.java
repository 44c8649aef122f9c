package org.virotrace.workbench.docking;

import com.formdev.flatlaf.util.UIScale;
import io.github.andrewauclair.moderndocking.Dockable;
import io.github.andrewauclair.moderndocking.DockableTabPreference;
import io.github.andrewauclair.moderndocking.api.DockingAPI;
import io.github.andrewauclair.moderndocking.api.RootDockingPanelAPI;
import io.github.andrewauclair.moderndocking.floating.FloatUtilsFrame;
import io.github.andrewauclair.moderndocking.internal.DockedSplitPanel;
import io.github.andrewauclair.moderndocking.internal.DockedTabbedPanel;
import io.github.andrewauclair.moderndocking.internal.FloatingFrame;
import io.github.andrewauclair.moderndocking.layouts.ApplicationLayout;
import io.github.andrewauclair.moderndocking.layouts.DockingLayoutNode;
import io.github.andrewauclair.moderndocking.layouts.DockingSimplePanelNode;
import io.github.andrewauclair.moderndocking.layouts.DockingSplitPanelNode;
import io.github.andrewauclair.moderndocking.layouts.DockingTabPanelNode;
import io.github.andrewauclair.moderndocking.layouts.WindowLayout;
import io.github.andrewauclair.moderndocking.settings.Settings;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.virotrace.workbench.Layout;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Widgets;

/** The docking library, with its layouts turned into arrangements and back. */
public final class Docking extends DockingAPI {
  private static final double THINNEST = 0.04;

  private final JFrame frame;
  private final RootDockingPanelAPI root;

  Docking(JFrame frame) {
    super(frame);
    this.frame = frame;
    Settings.setDefaultTabPreference(DockableTabPreference.TOP_ALWAYS);
    Settings.setActiveHighlighterEnabled(false);
    DockedTabbedPanel.setSettingsIcon(Glyph.MORE);
    root = new RootDockingPanelAPI(this, frame) {};
    root.setEmptyPanel(
        Widgets.empty(
            "No views are open", "Choose Window > Show View, or Window > Reset Perspective."));
  }

  JComponent root() {
    return root;
  }

  Arrangement capture() {
    ApplicationLayout all = getDockingState().getApplicationLayout();
    List<Arrangement.Floating> floating = new ArrayList<>();
    for (WindowLayout window : all.getFloatingFrameLayouts()) {
      Layout layout = layout(window.getRootNode());
      if (layout != null) {
        floating.add(
            new Arrangement.Floating(
                new Rectangle(window.getLocation(), window.getSize()), layout));
      }
    }
    return new Arrangement(layout(all.getMainFrameLayout().getRootNode()), floating);
  }

  private static @Nullable Layout layout(@Nullable DockingLayoutNode node) {
    if (node instanceof DockingSplitPanelNode split) {
      Layout first = layout(split.getLeft());
      Layout second = layout(split.getRight());
      if (first == null || second == null) {
        return first == null ? second : first;
      }
      double share =
          Double.isFinite(split.getDividerProportion()) ? split.getDividerProportion() : 0.5;
      return new Layout.Split(
          split.getOrientation() == JSplitPane.HORIZONTAL_SPLIT,
          first,
          Math.max(THINNEST, Math.min(1 - THINNEST, share)),
          second);
    }
    if (node instanceof DockingTabPanelNode tabs) {
      return new Layout.Tabs(
          tabs.getPersistentIDs().stream().map(DockingSimplePanelNode::getPersistentID).toList(),
          tabs.getSelectedTabID());
    }
    return node instanceof DockingSimplePanelNode one ? Layout.tabs(one.getPersistentID()) : null;
  }

  /** Shows an arrangement, all of whose views must be registered. */
  void apply(Arrangement arrangement) {
    Layout main = arrangement.main();
    ApplicationLayout all =
        new ApplicationLayout(new WindowLayout(main == null ? null : node(main)));
    for (Arrangement.Floating window : arrangement.floating()) {
      Rectangle bounds = window.bounds();
      all.addFrame(
          new WindowLayout(
              false, bounds.getLocation(), bounds.getSize(), Frame.NORMAL, node(window.layout())));
    }
    getDockingState().restoreApplicationLayout(all);
    frame.validate();
    getRootPanels().values().forEach(Docking::settle);
    nameWindows();
  }

  /** The library places dividers later, one by one, and gives each side half of any new room. */
  private static void settle(Container container) {
    if (container instanceof DockedSplitPanel split) {
      split.getSplitPane().setResizeWeight(split.getLastRequestedDividerProportion());
      split.getSplitPane().setDividerLocation(split.getLastRequestedDividerProportion());
      split.getSplitPane().validate();
    }
    for (Component child : container.getComponents()) {
      if (child instanceof Container inner && !(child instanceof DockedTabbedPanel)) {
        settle(inner);
      }
    }
  }

  private DockingLayoutNode node(Layout layout) {
    if (layout instanceof Layout.Split split) {
      int orientation =
          split.sideBySide() ? JSplitPane.HORIZONTAL_SPLIT : JSplitPane.VERTICAL_SPLIT;
      return new DockingSplitPanelNode(
          this, node(split.first()), node(split.second()), orientation, split.share(), "");
    }
    Layout.Tabs tabs = (Layout.Tabs) layout;
    DockingTabPanelNode node = new DockingTabPanelNode(this, tabs.front(), "", "", "", "");
    tabs.views().forEach(view -> node.addTab(view, "", "", "", ""));
    return node;
  }

  /**
   * Gives the view a window of its own, with its corner near the point and all of it on that
   * screen.
   */
  void floatAt(Dockable view, Point corner) {
    Rectangle screen =
        Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices())
            .map(device -> device.getDefaultConfiguration().getBounds())
            .filter(bounds -> bounds.contains(corner))
            .findFirst()
            .orElse(frame.getGraphicsConfiguration().getBounds());
    Dimension docked = ((Component) view).getSize();
    int width = Math.min(Math.max(docked.width, UIScale.scale(360)), screen.width * 2 / 3);
    int height = Math.min(Math.max(docked.height, UIScale.scale(420)), screen.height * 3 / 4);
    Point place =
        new Point(
            Math.min(corner.x, screen.x + screen.width - width),
            Math.min(corner.y, screen.y + screen.height - height));
    undock(view);
    dock(view, new FloatingFrame(this, place, new Dimension(width, height), Frame.NORMAL));
  }

  /** Names each floating window after its views, for the task bar. */
  void nameWindows() {
    Map<Window, String> titles =
        getDockables().stream()
            .filter(
                view -> SwingUtilities.getWindowAncestor((Component) view) instanceof FloatingFrame)
            .collect(
                Collectors.groupingBy(
                    view -> SwingUtilities.getWindowAncestor((Component) view),
                    Collectors.mapping(Dockable::getTabText, Collectors.joining(", "))));
    titles.forEach((window, title) -> ((Frame) window).setTitle(title + " - Virotrace"));
  }

  /**
   * The library prepares a translucent window for its dragging, which we do not use, and some
   * screens refuse it.
   */
  public static boolean isHarmless(Throwable failure) {
    return failure instanceof UnsupportedOperationException
        && Arrays.stream(failure.getStackTrace())
            .anyMatch(call -> FloatUtilsFrame.class.getName().equals(call.getClassName()));
  }
}
