package org.virotrace.workbench.ui;

import java.awt.Dimension;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import java.awt.Rectangle;
import javax.swing.Scrollable;
import com.formdev.flatlaf.util.UIScale;

/** A panel in a scroll pane that takes the pane's width, so that its text wraps. */
public final class Page extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1L;

  /** With MigLayout's constraints for the whole and for the columns. */
  public Page(String layout, String columns) {
    super(new MigLayout(layout, columns));
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return UIScale.scale(20);
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
