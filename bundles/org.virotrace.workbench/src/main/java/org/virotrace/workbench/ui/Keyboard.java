package org.virotrace.workbench.ui;

import java.awt.Component;
import java.awt.SecondaryLoop;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.Timer;

/**
 * Sees that the keyboard follows dialogs. A request for it is lost, with no event to say so, if it
 * crosses the news of another window's closing.
 */
final class Keyboard {
  private static final int PATIENCE_MILLIS = 400;
  private static final int TRIES = 4;

  private Keyboard() {}

  /** The dialog gets the keyboard as it opens, and its owner as it closes. */
  static void lendTo(JDialog dialog) {
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(@SuppressWarnings("null") WindowEvent event) {
            pass(dialog.getOwner(), dialog);
          }

          @Override
          public void windowClosed(@SuppressWarnings("null") WindowEvent event) {
            pass(dialog, dialog.getOwner());
          }
        });
  }

  /** Asks several times, unless the keyboard has arrived or the user has taken it elsewhere. */
  private static void pass(Window from, Window to) {
    for (int turn = 0; turn < TRIES; turn++) {
      Timer timer =
          new Timer(
              turn * PATIENCE_MILLIS / 2,
              event -> {
                if (to.isShowing()
                    && Stream.of(Window.getWindows())
                        .noneMatch(one -> one != from && one.isShowing() && one.isFocused())) {
                  Component last = to.getMostRecentFocusOwner();
                  (last == null || !last.isShowing() ? to : last).requestFocus();
                }
              });
      timer.setRepeats(false);
      timer.start();
    }
  }

  /** Waits a moment for the keyboard to come back from a chooser, before another dialog opens. */
  static void awaitReturn(Window owner) {
    SecondaryLoop loop = owner.getToolkit().getSystemEventQueue().createSecondaryLoop();
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS);
    Timer look =
        new Timer(
            10,
            event -> {
              if (owner.isFocused() || System.nanoTime() - end > 0) {
                loop.exit();
              }
            });
    look.start();
    loop.enter();
    look.stop();
  }
}
