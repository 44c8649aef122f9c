package org.virotrace.workbench.ui;

import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** A panel in a scroll pane that takes the pane's width, so that its text wraps. */
public final class Page extends ScrollingPanel {

  private final PropertyChangeListener follower = this::reveal;

  /** With MigLayout's constraints for the whole and for the columns. */
  public Page(String layout, String columns) {
    super(new MigLayout(layout, columns));
  }

  /** Scrolls to a part when the keyboard reaches it, which Swing does not do. */
  @Override
  public void addNotify() {
    super.addNotify();
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .addPropertyChangeListener("permanentFocusOwner", follower);
  }

  @Override
  public void removeNotify() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .removePropertyChangeListener("permanentFocusOwner", follower);
    super.removeNotify();
  }

  private void reveal(PropertyChangeEvent focus) {
    if (focus.getNewValue() instanceof JComponent part && isAncestorOf(part)) {
      Rectangle place = SwingUtilities.convertRectangle(part.getParent(), part.getBounds(), this);
      if (!getVisibleRect().intersects(place)) {
        scrollRectToVisible(place);
      }
    }
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
