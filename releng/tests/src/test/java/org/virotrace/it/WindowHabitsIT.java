package org.virotrace.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.virotrace.it.WindowDriver.act;
import static org.virotrace.it.WindowDriver.ask;
import static org.virotrace.it.WindowDriver.await;
import static org.virotrace.it.WindowDriver.chartTitles;
import static org.virotrace.it.WindowDriver.chooseFile;
import static org.virotrace.it.WindowDriver.column;
import static org.virotrace.it.WindowDriver.find;
import static org.virotrace.it.WindowDriver.mark;
import static org.virotrace.it.WindowDriver.pick;
import static org.virotrace.it.WindowDriver.press;
import static org.virotrace.it.WindowDriver.set;
import static org.virotrace.it.WindowDriver.showing;
import static org.virotrace.it.WindowDriver.type;
import static org.virotrace.it.WindowDriver.until;

import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTree;
import org.jfree.chart.ChartPanel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;

/** What a user relies on all day in the real window: names, the keyboard, and what is in sight. */
@Tag("window")
class WindowHabitsIT {
  @TempDir Path folder;

  private WindowDriver open() throws Exception {
    return new WindowDriver(folder.resolve("home"));
  }

  @Test
  void aRunHasOneNameWhichSaysHowItDiffersAndCanBeChanged() throws Exception {
    try (WindowDriver window = open()) {
      window.skipWelcome();
      mark("Patient 2");
      assertThat(ask(window::idle)).as("choosing starts nothing").isTrue();
      assertThat(ask(() -> window.workbench.selection().get(Run.class))).isEmpty();
      for (String rho : List.of("", "", "5000")) {
        set("rho", rho);
        window.menu("Fit");
        window.runs(1);
      }
      assertThat(ask(WindowDriver::chartTitles)).doesNotContain("Mesh");
      mark("Gauss-Newton #2", "Gauss-Newton, rho=5000");
      window.workbench.show("comparison");
      until(
          "the table agrees with the tree",
          () ->
              column("Fit and work", "Run")
                  .equals(List.of("Gauss-Newton #2", "Gauss-Newton, rho=5000")));
      assertThat(ask(WindowDriver::chartTitles))
          .contains("Gauss-Newton #2: Viral load")
          .noneMatch(title -> title.endsWith("Mesh"));

      mark("Gauss-Newton, rho=5000");
      window.menu("Delete Shown Runs");
      window.menu("Fit");
      assertThat(window.runs(1).get(0).tag().name()).isEqualTo("Gauss-Newton, rho=5000");
      window.menu("Undo");
      assertThat(window.runs(1).get(0).tag().name()).isEqualTo("Gauss-Newton, rho=5000 #2");
      window.workbench.show("comparison");

      mark("Gauss-Newton #2");
      window.menu("Rename or Add a Note...");
      type("Run name", "<html><b>For figure 2");
      type("Run note", "Checked twice");
      press("Rename");
      until(
          "it is renamed",
          () -> column("Fit and work", "Run").equals(List.of("<html><b>For figure 2")));
      assertThat(ask(WindowDriver::markup)).isEmpty();
    }
    try (WindowDriver window = open()) {
      // The workspace is as a rule still being read.
      until("the chosen run is back", () -> !window.workbench.selection().get(Run.class).isEmpty());
      act(
          () ->
              window
                  .workbench
                  .selection()
                  .set(Request.class, List.of(Request.of(Task.FIT).with("rho", "4321"))));
      Await.until(
          "an early change is saved",
          () ->
              Files.readString(folder.resolve("home/workspace/session.properties"))
                  .contains("4321"));
      mark("<html><b>For figure 2");
      assertThat(window.runs(1).get(0).tag().note()).isEqualTo("Checked twice");

      window.workbench.show("checks");
      until(
          "the checks are drawn",
          () ->
              chartTitles()
                  .containsAll(
                      List.of(
                          "Viral load: residuals",
                          "Viral load: observed and predicted",
                          "Target cells (state)")));
      window.workbench.show("estimates");
      until(
          "priors stand beside posteriors",
          () ->
              column("Estimates", "Prior (95% range)")
                  .containsAll(List.of("1500 (211 to 10600)", "fixed", "follows beta1")));
      act(() -> window.workbench.window().setSize(1366, 768));
      press("Cross-validate");
      await(
          "the result, in sight",
          JTable.class,
          table -> "Cross-validation".equals(table.getName()) && !table.getVisibleRect().isEmpty());
      press("Profile");
      await(
          "the profile, in sight",
          ChartPanel.class,
          chart ->
              chart.getName().startsWith("Profile")
                  && chart.getVisibleRect().height == chart.getHeight());
    }
  }

  @Test
  void aFirstLaunchExplainsAndAnOpenedFileTakesTheKeyboardAndComesIntoSight() throws Exception {
    Path file = folder.resolve("visits.csv");
    String rows =
        IntStream.range(0, 30)
            .mapToObj(i -> "%1$d,0,900,700\n%1$d,9,3e6,1500\n%1$d,28,9e4,900\n".formatted(i))
            .collect(Collectors.joining());
    Files.writeString(file, "id,t,VL,CD8\n" + rows);
    try (WindowDriver window = open()) {
      await(
          "what the words mean",
          JTextArea.class,
          area -> area.getText().startsWith("E(t) is the immune response"));
      window.runs(2);
      act(() -> window.workbench.window().setSize(1366, 768));
      until(
          "all plots are in sight",
          () ->
              showing(ChartPanel.class).stream()
                      .filter(chart -> chart.getVisibleRect().height == chart.getHeight())
                      .count()
                  == 8);
      press("Method");
      window.workbench.show("comparison");
      until(
          "so they are in Method",
          () ->
              showing(ChartPanel.class).stream()
                      .filter(chart -> chart.getVisibleRect().height == chart.getHeight())
                      .count()
                  == 8);

      press("Open Your Data...");
      chooseFile(file);
      Window dialog =
          await("the import dialog", JDialog.class, one -> one.getTitle().startsWith("Import"));
      until(
          "it has the keyboard",
          () -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusedWindow() == dialog);
      await(
          "advice in the dialog's words",
          JTextArea.class,
          area -> area.getText().contains("use \u201cTime unit\u201d"));
      assertThat(ask(() -> showing(JTextArea.class).stream().map(JTextArea::getText).toList()))
          .noneMatch(text -> text.contains("--"));
      press("Import");
      until("the window has it back", () -> window.workbench.window().isFocused());

      Files.writeString(file, "id,t,VL,CD8\n" + rows.repeat(3) + "7,soon,900,1\n");
      window.workbench.open(file);
      await(
          "the cell at fault, in sight",
          JLabel.class,
          cell -> "soon".equals(cell.getText()) && !cell.getVisibleRect().isEmpty());
      press("Cancel");
      Files.writeString(file, "id,t,VL,CD8\n" + rows.replace("900,700", "800,700"));
      window.workbench.open(file);
      press("Import");
      JTree tree = find(JTree.class, "Patients and runs");
      until(
          "the second reading is told apart, and in sight",
          () ->
              "visits.csv #2".equals(String.valueOf(tree.getLastSelectedPathComponent()))
                  && tree.getVisibleRect().intersects(tree.getPathBounds(tree.getSelectionPath())));

      mark("Patient 17");
      window.menu("Fit");
      window.runs(1);
      Files.writeString(file, "id,t,VL,CD8\n" + rows);
      press("Lay over");
      pick("Series", "CD8");
      press("Lay Over");
      await(
          "CD8 on an axis of its own",
          ChartPanel.class,
          chart -> chart.getChart().getXYPlot().getRangeAxisCount() == 2);

      window.menu("Manual");
      JEditorPane page = find(JEditorPane.class, "Manual page");
      until("the tour is shown", () -> page.getText().contains("A short tour"));
      press("Contents");
      until("the list of pages is shown", () -> page.getText().contains("docs/fitting.md"));
    }
  }
}
