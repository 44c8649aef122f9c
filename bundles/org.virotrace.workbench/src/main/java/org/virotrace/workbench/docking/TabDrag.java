package org.virotrace.workbench.docking;

import io.github.andrewauclair.moderndocking.Dockable;
import io.github.andrewauclair.moderndocking.DockingRegion;
import io.github.andrewauclair.moderndocking.internal.CustomTabbedPane;
import io.github.andrewauclair.moderndocking.internal.DisplayPanel;
import io.github.andrewauclair.moderndocking.internal.DockableWrapper;
import io.github.andrewauclair.moderndocking.internal.DockedTabbedPanel;
import java.awt.AWTEvent;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.dnd.DragGestureRecognizer;
import java.awt.event.AWTEventListener;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * Moves a view by its tab: onto a row of tabs, to the middle or an edge of another view, or out of
 * the window. The library's own dragging needs translucent windows, and blacks out the screen where
 * there are none, as over VNC.
 */
final class TabDrag implements AWTEventListener, KeyEventDispatcher {
  private static final int THRESHOLD = 12;
  private static final double EDGE = 0.28;

  private final Docking docking;
  private final Consumer<String> moved;
  private final JPanel outline = new Outline();
  private @Nullable DisplayPanel held;
  private Point origin = new Point();
  private boolean dragging;

  /** Where a view would go. The index is that of a tab to stand before, or -1 for the end. */
  private record Target(DockedTabbedPanel stack, DockingRegion region, int index) {}

  TabDrag(Docking docking, Consumer<String> moved) {
    this.docking = docking;
    this.moved = moved;
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(this, AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
  }

  void dispose() {
    Toolkit.getDefaultToolkit().removeAWTEventListener(this);
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
  }

  @Override
  public void eventDispatched(@SuppressWarnings("null") AWTEvent event) {
    if (event instanceof MouseEvent mouse && event.getSource() instanceof CustomTabbedPane tabs) {
      DisplayPanel view = held;
      Point pointer = mouse.getLocationOnScreen();
      if (event.getID() == MouseEvent.MOUSE_PRESSED) {
        take(tabs, mouse);
      } else if (view != null && event.getID() == MouseEvent.MOUSE_DRAGGED) {
        dragging |= origin.distance(pointer) > THRESHOLD;
        showOutline(dragging ? targetAt(pointer) : Optional.empty());
      } else if (view != null && event.getID() == MouseEvent.MOUSE_RELEASED) {
        if (dragging) {
          SwingUtilities.invokeLater(() -> drop(view, pointer));
        }
        letGo();
      }
    }
  }

  @Override
  public boolean dispatchKeyEvent(@SuppressWarnings("null") KeyEvent event) {
    boolean cancels = dragging && event.getKeyCode() == KeyEvent.VK_ESCAPE;
    if (cancels) {
      letGo();
    }
    return cancels;
  }

  private void take(JTabbedPane tabs, MouseEvent mouse) {
    // This is heard before the library's own listeners are.
    for (MouseListener listener : tabs.getMouseListeners()) {
      if (listener instanceof DragGestureRecognizer recognizer) {
        recognizer.setComponent(null);
      }
    }
    int index = tabs.indexAtLocation(mouse.getX(), mouse.getY());
    held =
        index >= 0 && SwingUtilities.isLeftMouseButton(mouse)
            ? (DisplayPanel) tabs.getComponentAt(index)
            : null;
    origin = mouse.getLocationOnScreen();
  }

  private void letGo() {
    held = null;
    dragging = false;
    showOutline(Optional.empty());
  }

  /** Floating windows are taken to lie over the main one. */
  private Optional<Window> windowAt(Point pointer) {
    return docking.getRootPanels().keySet().stream()
        .filter(window -> window.isShowing() && window.getBounds().contains(pointer))
        .min(Comparator.comparing(window -> window == docking.getMainWindow()));
  }

  private Optional<Target> targetAt(Point pointer) {
    return windowAt(pointer)
        .map(window -> docking.getRootPanels().get(window))
        .flatMap(
            root -> {
              Point inRoot = within(root, pointer);
              Component hit = SwingUtilities.getDeepestComponentAt(root, inRoot.x, inRoot.y);
              return SwingUtilities.getAncestorOfClass(DockedTabbedPanel.class, hit)
                      instanceof DockedTabbedPanel stack
                  ? Optional.of(targetIn(stack, pointer))
                  : Optional.empty();
            });
  }

  private static Target targetIn(DockedTabbedPanel stack, Point pointer) {
    Point point = within(stack, pointer);
    if (stack.isDraggingFromTabGutter(point)) {
      return new Target(stack, DockingRegion.CENTER, stack.getTargetTabIndex(pointer));
    }
    double x = point.getX() / stack.getWidth();
    double y = point.getY() / stack.getHeight();
    double toSide = Math.min(x, 1 - x);
    double toEnd = Math.min(y, 1 - y);
    DockingRegion side = x < 0.5 ? DockingRegion.WEST : DockingRegion.EAST;
    DockingRegion end = y < 0.5 ? DockingRegion.NORTH : DockingRegion.SOUTH;
    return new Target(
        stack,
        Math.min(toSide, toEnd) > EDGE ? DockingRegion.CENTER : toSide < toEnd ? side : end,
        -1);
  }

  private static Point within(Component component, Point onScreen) {
    Point point = new Point(onScreen);
    SwingUtilities.convertPointFromScreen(point, component);
    return point;
  }

  private void showOutline(Optional<Target> target) {
    Container before = outline.getParent();
    if (before != null) {
      before.remove(outline);
      before.repaint(outline.getX(), outline.getY(), outline.getWidth(), outline.getHeight());
    }
    target.ifPresent(
        place -> {
          JLayeredPane layers = place.stack().getRootPane().getLayeredPane();
          outline.setBounds(SwingUtilities.convertRectangle(place.stack(), areaOf(place), layers));
          layers.add(outline, JLayeredPane.DRAG_LAYER);
          outline.repaint();
        });
  }

  private static Rectangle areaOf(Target target) {
    int width = target.stack().getWidth();
    int height = target.stack().getHeight();
    if (target.index() >= 0 && target.stack().getComponent(0) instanceof JTabbedPane tabs) {
      return SwingUtilities.convertRectangle(
          tabs, tabs.getBoundsAt(target.index()), target.stack());
    }
    return switch (target.region()) {
      case WEST -> new Rectangle(0, 0, width / 2, height);
      case EAST -> new Rectangle(width / 2, 0, width / 2, height);
      case NORTH -> new Rectangle(0, 0, width, height / 2);
      case SOUTH -> new Rectangle(0, height / 2, width, height / 2);
      case CENTER -> new Rectangle(0, 0, width, height);
    };
  }

  private void drop(DisplayPanel dropped, Point pointer) {
    Dockable view = dropped.getWrapper().getDockable();
    Optional<Target> target = targetAt(pointer);
    if (target.isPresent()) {
      dock(view, target.get());
    } else if (windowAt(pointer).isEmpty()) {
      docking.floatAt(view, pointer);
    }
    moved.accept(view.getPersistentID());
  }

  private void dock(Dockable view, Target target) {
    // A view that is alone in its stack has nothing there to be placed against.
    target.stack().getDockables().stream()
        .map(DockableWrapper::getDockable)
        .filter(other -> other != view)
        .findFirst()
        .ifPresent(
            neighbour -> {
              docking.undock(view);
              if (target.index() >= 0 && target.index() < target.stack().getDockables().size()) {
                target.stack().dockAtIndex(view, target.index());
              } else {
                docking.dock(view, neighbour, target.region());
              }
            });
  }

  private static final class Outline extends JPanel {
    Outline() {
      setOpaque(false);
    }

    @Override
    protected void paintComponent(@SuppressWarnings("null") Graphics g) {
      Color accent = UIManager.getColor("Component.accentColor");
      g.setColor(new Color(accent.getRed(), accent.getGreen(), accent.getBlue(), 60));
      g.fillRect(0, 0, getWidth(), getHeight());
      g.setColor(accent);
      g.drawRect(0, 0, getWidth() - 1, getHeight() - 1);
      g.drawRect(1, 1, getWidth() - 3, getHeight() - 3);
    }
  }
}
