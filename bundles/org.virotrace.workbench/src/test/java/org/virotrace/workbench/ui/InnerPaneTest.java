package org.virotrace.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.event.MouseWheelEvent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.junit.jupiter.api.Test;

class InnerPaneTest {
  @Test
  void theWheelOverAWideTableMovesThePageAndNotTheTable() {
    JPanel table = new JPanel();
    table.setPreferredSize(new Dimension(900, 50));
    JScrollPane inner = new InnerPane(table);
    inner.setPreferredSize(new Dimension(200, 900));
    JScrollPane page = new JScrollPane(inner);
    page.setSize(300, 300);
    page.doLayout();
    page.getViewport().doLayout();
    inner.doLayout();
    inner.getViewport().doLayout();
    inner.dispatchEvent(
        new MouseWheelEvent(
            inner,
            MouseWheelEvent.MOUSE_WHEEL,
            0,
            0,
            5,
            5,
            5,
            5,
            0,
            false,
            MouseWheelEvent.WHEEL_UNIT_SCROLL,
            3,
            1));
    assertThat(page.getViewport().getViewPosition().y).isPositive();
    assertThat(inner.getViewport().getViewPosition().x).isZero();
  }
}
