package org.virotrace.workbench;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** Says that something has changed. Use it on the event thread only. */
public final class Signal {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private long fired;

  public void fire() {
    fired++;
    listeners.forEach(Runnable::run);
  }

  /** Calls the listener at each change, until the returned action is run. */
  public Runnable listen(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /**
   * Keeps a component up to date: runs the update when it is first on screen, and after each
   * change. While it is hidden, changes wait and the signal holds no reference to it, so there is
   * nothing to undo when its bundle stops.
   */
  public void watch(JComponent component, Runnable update) {
    Watcher watcher = new Watcher(component, update);
    component.addHierarchyListener(event -> watcher.followVisibility());
    watcher.followVisibility();
  }

  private final class Watcher implements Runnable {
    private final JComponent component;
    private final Runnable update;
    private long seen = -1;
    private boolean showing;
    private boolean queued;

    Watcher(JComponent component, Runnable update) {
      this.component = component;
      this.update = update;
    }

    void followVisibility() {
      if (showing != component.isShowing()) {
        showing = !showing;
        if (showing) {
          listeners.add(this);
          run();
        } else {
          listeners.remove(this);
        }
      }
    }

    /** Queues the update, so that a burst of changes costs one. */
    @Override
    public void run() {
      if (!queued) {
        queued = true;
        SwingUtilities.invokeLater(this::catchUp);
      }
    }

    private void catchUp() {
      queued = false;
      if (showing && seen != fired) {
        seen = fired;
        update.run();
      }
    }
  }
}
