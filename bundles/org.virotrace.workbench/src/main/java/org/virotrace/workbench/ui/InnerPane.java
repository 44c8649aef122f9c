package org.virotrace.workbench.ui;

import java.awt.event.MouseWheelEvent;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;

/**
 * A scroll pane without a border. If it shows all its rows, it leaves the wheel to the page that it
 * is on.
 */
class InnerPane extends JScrollPane {
  InnerPane(JComponent content) {
    super(content);
    setBorder(BorderFactory.createEmptyBorder());
  }

  @Override
  protected void processMouseWheelEvent(@SuppressWarnings("null") MouseWheelEvent event) {
    if (!getVerticalScrollBar().isVisible()
        && !event.isShiftDown()
        && SwingUtilities.getAncestorOfClass(JScrollPane.class, this)
            instanceof JScrollPane outer) {
      outer.dispatchEvent(SwingUtilities.convertMouseEvent(this, event, outer));
    } else {
      super.processMouseWheelEvent(event);
    }
  }
}
