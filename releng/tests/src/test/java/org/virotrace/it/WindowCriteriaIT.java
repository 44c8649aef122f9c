package org.virotrace.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.virotrace.it.WindowDriver.act;
import static org.virotrace.it.WindowDriver.ask;
import static org.virotrace.it.WindowDriver.chartTitles;
import static org.virotrace.it.WindowDriver.chooseFile;
import static org.virotrace.it.WindowDriver.column;
import static org.virotrace.it.WindowDriver.entries;
import static org.virotrace.it.WindowDriver.error;
import static org.virotrace.it.WindowDriver.find;
import static org.virotrace.it.WindowDriver.mark;
import static org.virotrace.it.WindowDriver.pick;
import static org.virotrace.it.WindowDriver.press;
import static org.virotrace.it.WindowDriver.set;
import static org.virotrace.it.WindowDriver.showing;
import static org.virotrace.it.WindowDriver.until;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.api.refinement.RefinementCriterion;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.results.Verdict;

/** CGA beside ACGA in the real window, on Felix, with criteria that come and go. */
@Tag("window")
class WindowCriteriaIT {
  @TempDir Path folder;

  private Path home() {
    return folder.resolve("home");
  }

  @Test
  void comparesInstallsACriterionRunsItRemovesItAndKeepsItsRuns() throws Exception {
    List<Run> compared;
    try (WindowDriver window = new WindowDriver(home())) {
      List<Run> first = window.runs(2);
      assertEquals(
          List.of("1 cga", "1 acga"),
          first.stream().map(run -> run.patient() + " " + run.method()).toList());
      until("both are plotted", () -> chartTitles().size() == 8);
      assertEquals(
          List.of(
              "CGA: Immune response",
              "ACGA, residual: Immune response",
              "CGA: Viral load",
              "ACGA, residual: Viral load"),
          ask(WindowDriver::chartTitles).subList(0, 4));
      assertFalse(
          ask(
              () ->
                  showing(JToggleButton.class).stream()
                      .anyMatch(one -> one.getText().startsWith("Warnings"))));
      String sentence = Verdict.sentences(first).get(0);
      WindowDriver.await(
          "what ACGA gained", JTextArea.class, area -> sentence.equals(area.getText()));
      zoomAndLevelAreShared(first.get(1));
      assertTrue(
          exported("Export Figure as SVG...", "figure.svg").contains("ACGA, residual: Viral load"));
      assertTrue(
          exported("Export Its Numbers as CSV...", "figure.csv")
              .contains("ACGA, residual: Viral load"));

      JComboBox<?> criteria = find(JComboBox.class, "Criterion");
      assertFalse(ask(() -> entries(criteria)).contains("doerfler"));
      press("Manage Plugins");
      press("Install doerfler");
      pick("Criterion", "doerfler");
      press("Compare CGA and ACGA");
      assertEquals("doerfler", window.runs(2).get(1).request().criterion());

      mark("CGA", "ACGA, residual", "ACGA, doerfler");
      until(
          "narrow columns name their runs once",
          () ->
              WindowDriver.isShowing("Column ACGA, doerfler")
                  && chartTitles().stream().filter("Mesh"::equals).count() == 3);

      mark("ACGA, residual", "ACGA, doerfler");
      compared = window.runs(2);
      assertNotEquals(compared.get(0).control().mesh(), compared.get(1).control().mesh());
      press("Sheet Settings that differ");
      until(
          "the difference is listed",
          () -> column("Settings that differ", "Setting").contains("Criterion"));

      press("Manage Plugins");
      until("it is listed", () -> column("Plugins", "Provides").contains("criterion doerfler"));
      JTable plugins = find(JTable.class, "Plugins");
      act(
          () ->
              plugins.changeSelection(
                  column("Plugins", "Provides").indexOf("criterion doerfler"), 0, false, false));
      press("Stop");
      until("the form misses it", () -> entries(criteria).contains("doerfler (not in service)"));
      press("Start");
      until("the form has it again", () -> entries(criteria).contains("doerfler"));
      press("Remove...");
      press("Remove");
      until(
          "the form says that it has gone",
          () -> entries(criteria).contains("doerfler (not in service)"));
      window.menu("Comparison");
      until("its run is still shown", () -> chartTitles().contains("ACGA, doerfler: Mesh"));
      assertEquals("", ask(WindowDriver::error));
    }
    try (WindowDriver window = new WindowDriver(home())) {
      assertEquals(compared, window.runs(2));
      until(
          "its run is shown after a restart", () -> chartTitles().contains("ACGA, doerfler: Mesh"));
    }
  }

  private String exported(String command, String name) throws IOException {
    JPopupMenu menu = ask(find(ChartPanel.class, "ACGA, residual: Mesh")::getComponentPopupMenu);
    SwingUtilities.invokeLater(
        () ->
            Stream.of(menu.getComponents())
                .map(JMenuItem.class::cast)
                .filter(item -> command.equals(item.getText()))
                .forEach(JMenuItem::doClick));
    Path file = folder.resolve(name);
    chooseFile(file);
    Await.until(name + " is written", () -> Files.exists(file));
    return Files.readString(file);
  }

  private static void zoomAndLevelAreShared(Run adaptive) {
    press("First days");
    double end = adaptive.start().get("time") + 60;
    for (ChartPanel chart : ask(() -> showing(ChartPanel.class))) {
      assertEquals(end, chart.getChart().getXYPlot().getDomainAxis().getUpperBound(), 2);
    }
    press("Show all");
    JSlider slider = find(JSlider.class, "Level");
    act(() -> slider.setValue(0));
    XYPlot mesh = find(ChartPanel.class, "ACGA, residual: Mesh").getChart().getXYPlot();
    assertEquals(
        2 * adaptive.levels().get(0).control().cells(), mesh.getDataset(0).getItemCount(0));
    act(() -> slider.setValue(slider.getMaximum()));
  }

  @Test
  void answersDuringARunSavesWhatHasEndedAndCancels() throws Exception {
    HeldCriterion held = new HeldCriterion();
    try (WindowDriver window = new WindowDriver(home())) {
      window.runs(2);
      window.felix.context().registerService(RefinementCriterion.class, held, null);
      pick("Criterion", "held");
      set("optimizer.iterations", "many");
      press("Compare CGA and ACGA");
      until(
          "the wrong value is named",
          () ->
              error().contains("optimizer.iterations")
                  && error().contains("'many'")
                  && window.idle());
      set("optimizer.iterations", "5");
      press("Compare CGA and ACGA");
      try {
        held.awaitRuns(1);
        assertEquals(3, WindowRecoveryIT.savedRuns(home()).size(), "CGA is saved while ACGA runs");
        until(
            "the unfinished fit is marked",
            () -> column("Fit and work", "Status").contains("not converged"));
        assertThat(
                ask(
                    () ->
                        Stream.concat(
                                chartTitles().stream(),
                                WindowDriver.showing(JTextArea.class).stream()
                                    .map(JTextArea::getText))
                            .toList()))
            .anyMatch(text -> text.contains("(not converged)"));
        press("Cancel All");
      } finally {
        held.release();
      }
      Run cancelled = window.runs(2).get(1);
      assertEquals(Status.CANCELLED, cancelled.status());
      assertEquals(4, WindowRecoveryIT.savedRuns(home()).size());
    }
  }
}
