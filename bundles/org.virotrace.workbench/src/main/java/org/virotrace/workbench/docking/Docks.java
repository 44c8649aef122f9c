package org.virotrace.workbench.docking;

import io.github.andrewauclair.moderndocking.DockingRegion;
import io.github.andrewauclair.moderndocking.internal.DisplayPanel;
import io.github.andrewauclair.moderndocking.internal.DockedTabbedPanel;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.FocusEvent;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.virotrace.workbench.Layout;
import org.virotrace.workbench.View;
import org.virotrace.workbench.status.MessageLog;

/** The views in service, and where they are. */
public final class Docks {
  private final MessageLog messages;
  private final JFrame frame;
  private final Docking docking;
  private final TabDrag drag;
  private final Map<String, ViewPanel> panels = new LinkedHashMap<>();
  private final AWTEventListener clicks = this::clicked;

  /** The last arrangement asked for. It keeps the places of views that are not in service. */
  private Arrangement asked = new Arrangement(null, List.of());

  private Arrangement standard = asked;
  private @Nullable Arrangement beforeMaximising;
  private String active = "";

  public Docks(MessageLog messages, JFrame frame) {
    this.messages = messages;
    this.frame = frame;
    docking = new Docking(frame);
    drag = new TabDrag(docking, this::focus);
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(clicks, AWTEvent.MOUSE_EVENT_MASK | AWTEvent.FOCUS_EVENT_MASK);
  }

  public JComponent root() {
    return docking.root();
  }

  public List<ViewPanel> views() {
    return panels.values().stream().sorted(Comparator.comparing(ViewPanel::getTabText)).toList();
  }

  /** Makes these the views in service. One that returns takes its old place. */
  public void setViews(Map<String, View> views) {
    Arrangement before = arrangement();
    boolean moved = false;
    for (ViewPanel panel : List.copyOf(panels.values())) {
      String id = panel.getPersistentID();
      if (views.get(id) != panel.view()) {
        moved |= before.holds(id);
        docking.deregisterDockable(panel);
        panels.remove(id);
      }
    }
    for (Map.Entry<String, View> view : views.entrySet()) {
      if (!panels.containsKey(view.getKey())) {
        moved |= before.holds(view.getKey());
        messages.guarded(
            "Adding the view " + view.getKey(),
            () -> {
              ViewPanel panel = new ViewPanel(view.getValue(), this, messages);
              docking.registerDockable(panel);
              panels.put(view.getKey(), panel);
            });
      }
    }
    if (moved) {
      arrange(before);
    }
  }

  /** Shows an arrangement. Views that are opened later go where the standard one has them. */
  public void arrange(Arrangement arrangement, Layout standardLayout) {
    standard = Arrangement.of(standardLayout);
    arrange(arrangement);
  }

  private void arrange(Arrangement arrangement) {
    asked = arrangement;
    beforeMaximising = null;
    docking.apply(arrangement.only(panels.keySet()));
  }

  /** The arrangement to save and to return to. */
  public Arrangement arrangement() {
    Arrangement hidden = beforeMaximising;
    if (hidden != null) {
      return hidden;
    }

    Arrangement seen = docking.capture();
    return seen.resembles(asked.only(panels.keySet())) ? asked : seen;
  }

  public void show(String id) {
    ViewPanel panel = panels.get(id);
    if (panel == null) {
      return;
    }
    if (!docking.isDocked(panel)) {
      restore();
    }
    if (!docking.isDocked(panel)) {
      place(panel);
    }
    active = id;
    if (floats(id)) {
      docking.bringToFront(panel);
    } else if (SwingUtilities.getAncestorOfClass(DockedTabbedPanel.class, panel)
        instanceof DockedTabbedPanel stack) {
      // The library's own way would also raise the window over whatever the user has turned to.
      stack.bringToFront(panel);
    }
  }

  /** Shows the view and moves the keyboard to it. */
  public void focus(String id) {
    show(id);
    docking.nameWindows();
    // Later: the content is built by an event that the showing has only just queued.
    SwingUtilities.invokeLater(
        () -> Optional.ofNullable(panels.get(id)).ifPresent(ViewPanel::takeKeyboard));
  }

  public void focusFirst() {
    docking.capture().stacks().stream().findFirst().ifPresent(stack -> focus(stack.front()));
  }

  private void place(ViewPanel panel) {
    String id = panel.getPersistentID();
    Stream<ViewPanel> stackMates =
        standard.stacks().stream()
            .filter(stack -> stack.views().contains(id))
            .flatMap(stack -> stack.views().stream())
            .flatMap(mate -> Stream.ofNullable(panels.get(mate)));
    Stream<ViewPanel> alike =
        panels.values().stream()
            .filter(other -> other.view().place() == panel.view().place())
            .sorted(Comparator.comparingInt(other -> -other.getWidth() * other.getHeight()));
    Optional<ViewPanel> neighbour =
        Stream.concat(stackMates, alike)
            .filter(other -> SwingUtilities.getWindowAncestor(other) == frame)
            .findFirst();
    if (neighbour.isPresent()) {
      docking.dock(panel, neighbour.get(), DockingRegion.CENTER);
    } else if (panel.view().place() == View.Place.SIDE) {
      docking.dock(panel, frame, DockingRegion.WEST, 0.25);
    } else {
      docking.dock(panel, frame, DockingRegion.EAST, 0.75);
    }
  }

  /** The view that the user last worked in, or else the largest; empty if none is open. */
  public String active() {
    ViewPanel panel = panels.get(active);
    if (panel != null && panel.isShowing()) {
      return active;
    }
    return panels.values().stream()
        .filter(ViewPanel::isShowing)
        .max(Comparator.comparingInt(other -> other.getWidth() * other.getHeight()))
        .map(ViewPanel::getPersistentID)
        .orElse("");
  }

  /** Moves the keyboard on through the open views, or back. */
  public void cycle(int step) {
    List<String> open =
        docking.capture().stacks().stream().flatMap(stack -> stack.views().stream()).toList();
    if (!open.isEmpty()) {
      focus(open.get(Math.floorMod(open.indexOf(active()) + step, open.size())));
    }
  }

  public void close(String id) {
    restore();
    docking.undock(id);
  }

  boolean maximised() {
    return beforeMaximising != null;
  }

  public void toggleMaximised(String id) {
    if (maximised()) {
      restore();
    } else if (floats(id)
        && SwingUtilities.getWindowAncestor(panels.get(id)) instanceof Frame own) {
      own.setExtendedState(own.getExtendedState() ^ Frame.MAXIMIZED_BOTH);
    } else {
      Arrangement before = arrangement();
      docking.apply(new Arrangement(Layout.tabs(id), docking.capture().floating()));
      beforeMaximising = before;
    }
    focus(id);
  }

  private void restore() {
    Arrangement before = beforeMaximising;
    if (before != null) {
      arrange(before);
    }
  }

  boolean floats(String id) {
    ViewPanel panel = panels.get(id);
    return panel != null
        && docking.isDocked(panel)
        && SwingUtilities.getWindowAncestor(panel) != frame;
  }

  public void toggleFloating(String id) {
    restore();
    boolean floated = floats(id);
    if (floated) {
      docking.undock(id);
    } else {
      Point corner = frame.getLocation();
      corner.translate(frame.getWidth() / 4, frame.getHeight() / 6);
      docking.floatAt(Objects.requireNonNull(panels.get(id)), corner);
    }
    focus(id);
  }

  /** Notes the active view, and maximises on a double click of a tab. */
  private void clicked(AWTEvent event) {
    Object source = event.getSource();
    boolean onTab = false;
    if (source instanceof JTabbedPane tabs
        && event instanceof MouseEvent mouse
        && tabs.getSelectedComponent() instanceof DisplayPanel shown) {
      onTab = tabs.indexAtLocation(mouse.getX(), mouse.getY()) >= 0;
      source = shown.getWrapper().getDockable();
    } else if (source instanceof Component part) {
      source = SwingUtilities.getAncestorOfClass(ViewPanel.class, part);
    }
    boolean entered =
        event.getID() == MouseEvent.MOUSE_RELEASED || event.getID() == FocusEvent.FOCUS_GAINED;
    if (source instanceof ViewPanel panel && entered) {
      active = panel.getPersistentID();
      if (onTab && ((MouseEvent) event).getClickCount() == 2) {
        SwingUtilities.invokeLater(() -> toggleMaximised(panel.getPersistentID()));
      }
    }
  }

  public void dispose() {
    Toolkit.getDefaultToolkit().removeAWTEventListener(clicks);
    drag.dispose();
    docking.uninitialize();
  }
}
