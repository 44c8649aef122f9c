package org.virotrace.viewer.views;

import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.virotrace.viewer.Session;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.Workbench;
import org.virotrace.workbench.ui.Dialogs;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Widgets;

/** What a first launch says, above the comparison that it makes. */
final class Welcome {
  private Welcome() {}

  static JComponent above(JComponent view, Session session) {
    Workbench workbench = session.workbench();
    JPanel banner =
        Widgets.named(
            new JPanel(new MigLayout("insets 6 10 6 4, fillx, gapy 4", "[grow, fill][]")),
            "Welcome");
    JTextArea text =
        Widgets.paragraph(
            "E(t) is the immune response: how fast infected cells are killed, reconstructed from viral loads and CD4 counts. CGA finds it on daily steps; ACGA starts on a coarse mesh and refines it where a criterion says so.");
    text.setFocusable(false);
    banner.add(text, "w 0:0:");
    banner.add(
        Widgets.toolButton(
            Glyph.CLOSE, "Close the welcome", () -> session.firstSteps().setShown(false)),
        "top, wrap");
    banner.add(
        Widgets.button(
            "Open Your Data...",
            () -> Dialogs.open(workbench.window(), "Open Patient Data").forEach(workbench::open)),
        "split 3, grow 0");
    banner.add(
        Widgets.button(
            "Try Another Criterion",
            () -> {
              workbench.show("plugins");
              workbench.report(
                  Severity.INFO,
                  "Install the Doerfler criterion, choose it as the Criterion in Settings, and press Compare.");
            }),
        "grow 0");
    banner.add(
        Widgets.button("Read the Manual", () -> workbench.show("manual")), "grow 0, gapright push");
    banner.add(new JSeparator(), "dock south");
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(banner, BorderLayout.NORTH);
    panel.add(view);
    // Wrapped text knows its height only once it has a width.
    banner.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(@SuppressWarnings("null") ComponentEvent event) {
            text.revalidate();
          }
        });
    session
        .firstSteps()
        .changes()
        .watch(panel, () -> banner.setVisible(session.firstSteps().isShown()));
    return panel;
  }
}
