package org.virotrace.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.virotrace.it.WindowDriver.act;
import static org.virotrace.it.WindowDriver.ask;
import static org.virotrace.it.WindowDriver.await;
import static org.virotrace.it.WindowDriver.chooseFile;
import static org.virotrace.it.WindowDriver.column;
import static org.virotrace.it.WindowDriver.find;
import static org.virotrace.it.WindowDriver.isShowing;
import static org.virotrace.it.WindowDriver.mark;
import static org.virotrace.it.WindowDriver.message;
import static org.virotrace.it.WindowDriver.pick;
import static org.virotrace.it.WindowDriver.press;
import static org.virotrace.it.WindowDriver.set;
import static org.virotrace.it.WindowDriver.type;
import static org.virotrace.it.WindowDriver.until;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.results.format.ResultFile;

/** One analysis in the real window, from a file to a figure, a report and a command. */
@Tag("window")
class WindowDayIT {
  @TempDir Path folder;

  /** Three patients of each arm of the example. */
  private Path trial() throws IOException {
    List<String> lines = Files.readAllLines(Distribution.install().resolve("examples/trial.csv"));
    return Files.write(
        folder.resolve("trial.csv"),
        lines.stream().filter(line -> line.matches("(patient|[PV]0[123]),.*")).toList());
  }

  private static void rightClick(String chart, double day, double value) {
    ChartPanel panel = find(ChartPanel.class, chart);
    until("the chart is drawn", () -> panel.getScreenDataArea().getWidth() > 0);
    act(
        () -> {
          XYPlot plot = panel.getChart().getXYPlot();
          Rectangle2D area = panel.getScreenDataArea();
          int x = (int) plot.getDomainAxis().valueToJava2D(day, area, plot.getDomainAxisEdge());
          int y = (int) plot.getRangeAxis().valueToJava2D(value, area, plot.getRangeAxisEdge());
          panel.dispatchEvent(
              new MouseEvent(
                  panel, MouseEvent.MOUSE_PRESSED, 0, 0, x, y, 1, true, MouseEvent.BUTTON3));
        });
  }

  private static void markRow(String table, String heading, String text) {
    until(text + " is listed", () -> column(table, heading).contains(text));
    JTable found = find(JTable.class, table);
    act(() -> found.changeSelection(column(table, heading).indexOf(text), 0, false, false));
  }

  private static Set<String> keysSet(WindowDriver window) {
    return window.workbench.selection().get(Request.class).get(0).settings().keySet();
  }

  private Path written(String name) {
    Path file = folder.resolve(name);
    chooseFile(file);
    Await.until(name + " is written", () -> Files.exists(file));
    return file;
  }

  @Test
  void fromAFileWithTwoGroupsToAFigureAReportAndTheSameNumbers() throws Exception {
    Path file = trial();
    String before = Files.readString(file);
    Distribution product = new Distribution(folder);
    List<Run> runs;
    String command;
    try (WindowDriver window = new WindowDriver(product.home())) {
      window.skipWelcome();
      window.workbench.show("messages");
      window.workbench.open(file);
      pick("Column 2", "group");
      await(
          "the groups",
          JLabel.class,
          label -> String.valueOf(label.getText()).startsWith("6 patients in 2 groups"));
      press("Import");

      until("the samples are listed", () -> column("Samples", "Value").contains("1390000"));
      rightClick("Viral load", 21, 1_390_000);
      press("Leave Out V on Day 21");
      until("it is left out", () -> column("Samples", "Edit").contains("left out"));
      markRow("Samples", "Value", "731000");
      press("Correct...");
      type("Value", "many");
      press("Correct");
      await(
          "the refusal", JTextArea.class, area -> area.getText().startsWith("'many' is no value"));
      type("Value", "4.86");
      press("Correct");
      until("it is corrected", () -> column("Samples", "Edit").contains("corrected from 731000"));
      message("4.86 is below the file's lowest detection limit, 50,");
      window.menu("Undo");
      until(
          "only that is undone",
          () ->
              column("Samples", "Edit").stream()
                  .filter(text -> !text.isEmpty())
                  .toList()
                  .equals(List.of("left out")));
      press("Days to Fit...");
      type("To day", "100");
      press("For all patients");
      press("Keep These Days");
      until(
          "late samples are out",
          () -> column("Samples", "Edit").contains("outside the days to fit"));

      window.menu("Edit Priors");
      markRow("Priors", "Symbol", "T0");
      press("Change...");
      type("95% within a factor of", "3");
      press("Set");
      until(
          "a width alone leaves each patient their centre",
          () -> keysSet(window).equals(Set.of("T0.spread")));
      markRow("Priors", "Symbol", "rho");
      press("Change...");
      type("Centre", "2000");
      type("95% within a factor of", "4");
      press("Set");
      until("the prior is changed", () -> column("Priors", "95% range").contains("500 to 8000"));

      window.menu("Undo");
      message("Undid the change of the prior of rho.");
      until("the other prior stays", () -> keysSet(window).equals(Set.of("T0.spread")));
      window.workbench.show("settings");
      set("rho", "2000");
      window.workbench.show("messages");
      window.menu("Learn a Population from the File");
      runs = window.runs(6);
      until("the population is on show", () -> isShowing("Population figure"));
      mark("Patient V02");
      window.menu("Copy as Command");
      command =
          ask(
              () ->
                  (String)
                      Toolkit.getDefaultToolkit()
                          .getSystemClipboard()
                          .getData(DataFlavor.stringFlavor));

      press("Export");
      press("Export Figure for Print...");
      await(
          "the preview",
          JLabel.class,
          label -> "Print preview".equals(label.getName()) && label.getIcon() != null);
      press("Save as PDF...");
      try (PDDocument pdf = Loader.loadPDF(written("figure.pdf").toFile())) {
        assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4).isCloseTo(85, within(0.01));
      }
      press("Close");

      mark("Patient P01");
      window.workbench.show("cohort");
      until("the cohort is on show", () -> column("Patients", "Patient").size() == 6);
      window.menu("Export Report...");
      assertThat(written("report.html"))
          .content()
          .contains("<h1>6 patients", "P01:V@21=omit", "Patients in each group");
      assertThat(ask(() -> column("Patients", "Group"))).hasSize(6).contains("placebo", "vaccine");
      await(
          "who was edited",
          JTextArea.class,
          area -> area.getText().contains("Fitted with edits: P01"));
      window.menu("Undo");
      message("Undid the change of rho.");
      window.menu("Undo");
      window.menu("Undo");
      message("Undid the edit of the days of all patients.");
      await(
          "who must be fitted again",
          JTextArea.class,
          area -> area.getText().contains("edited since the fit of P01"));
    }
    assertThat(file).hasContent(before);
    assertThat(
            runs.stream()
                .filter(one -> one.patient().equals("P01"))
                .findFirst()
                .orElseThrow()
                .data()
                .samples())
        .noneMatch(one -> one.time() > 100 || one.time() == 21 && one.observable().equals("V"));
    assertThat(command).startsWith("virotrace population ").hasLineCount(1);
    Distribution.Outcome again =
        product.run(
            (command.replace("'", "").substring("virotrace ".length()) + " --json").split(" "));
    assertThat(again.status()).as(again.err()).isZero();
    for (Run run : ResultFile.read(Files.writeString(folder.resolve("again.json"), again.out()))) {
      Run own =
          runs.stream()
              .filter(one -> one.patient().equals(run.patient()))
              .findFirst()
              .orElseThrow();
      assertThat(run.control()).isEqualTo(own.control());
      assertThat(run.summary()).isEqualTo(own.summary());
    }
    try (WindowDriver window = new WindowDriver(product.home())) {
      mark("Patient P01");
      window.workbench.show("data");
      until("the edit has lasted", () -> column("Samples", "Edit").contains("left out"));
      Files.writeString(file, before.replace("731000", "732000"));
      // A population of another model must not keep a file from opening.
      act(
          () ->
              window
                  .workbench
                  .selection()
                  .set(Request.class, List.of(runs.get(0).request().withModel("hiv-eclipse"))));
      window.workbench.open(file);
      await(
          "the groups, as last time",
          JLabel.class,
          label -> String.valueOf(label.getText()).startsWith("6 patients in 2 groups"));
      press("Import");

      window.workbench.show("messages");
      message("Your edits of trial.csv stay with it; trial.csv #2 is without them.");
    }
  }
}
