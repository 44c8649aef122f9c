package org.virotrace.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.virotrace.it.WindowDriver.act;
import static org.virotrace.it.WindowDriver.ask;
import static org.virotrace.it.WindowDriver.chartTitles;
import static org.virotrace.it.WindowDriver.chooseFile;
import static org.virotrace.it.WindowDriver.column;
import static org.virotrace.it.WindowDriver.find;
import static org.virotrace.it.WindowDriver.mark;
import static org.virotrace.it.WindowDriver.pick;
import static org.virotrace.it.WindowDriver.press;
import static org.virotrace.it.WindowDriver.set;
import static org.virotrace.it.WindowDriver.until;

import java.awt.Color;
import java.awt.Toolkit;
import java.awt.color.ColorSpace;
import java.awt.datatransfer.DataFlavor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JTree;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.api.run.Inference;
import org.virotrace.api.run.Run;
import org.virotrace.results.SampleRuns;
import org.virotrace.results.format.ResultFile;

/** A modeller's jobs in the real window, on Felix: importing, fitting and reading the result. */
@Tag("window")
class WindowIT {
  @TempDir Path folder;

  private Path home() {
    return folder.resolve("home");
  }

  @Test
  void importsACohortFitsItAndAgreesWithTheCommandThatItCopies() throws Exception {
    List<String> names = List.of("=1+1", "<html><b>x", "../x", "Zoë 患者");
    StringBuilder text = new StringBuilder("patient,day,viral_load,<html><i>helpers\n");
    for (String name : names) {
      int[][] visits = {
        {0, 300, 900}, {7, 2_000_000, 600}, {14, 900_000, 500}, {21, 80_000, 550}, {40, 30_000, 600}
      };
      for (int[] visit : visits) {
        text.append(
            name
                + ","
                + visit[0]
                + ","
                + visit[1] * (1 + names.indexOf(name))
                + ","
                + visit[2]
                + "\n");
      }
    }
    Path file = Files.writeString(folder.resolve("visits.csv"), text + "short,0,100,900\n");
    try (WindowDriver window = new WindowDriver(home(), "workbench", file.toString())) {
      window.skipWelcome();
      JLabel verdict = find(JLabel.class, "Verdict");
      until(
          "the file is previewed",
          () -> verdict.getText().startsWith("5 patients with 21 V values"));
      pick("Column 4", "CD4");
      until("the correction counts", () -> verdict.getText().contains("21 CD4"));
      assertNoUsersMarkup();
      set("noise.V", "0.25");
      press("Import and Fit All");
      List<Run> cohort = window.runs(4);
      until(
          "the cohort is listed",
          () -> Set.copyOf(column("Patients", "Patient")).equals(Set.copyOf(names)));
      assertNoUsersMarkup();
      sortsByPeak(names);
      curvesStandOutInTheDark(window);

      Path report = folder.resolve("cohort.html");
      press("Report...");
      chooseFile(report);
      Await.until("the report is written", () -> Files.exists(report));
      assertTrue(Files.readString(report).contains("&lt;html&gt;&lt;b&gt;x"));
      assertTrue(
          Files.readString(report).contains("short"), "it names the patient who was not fitted");

      mark("Patient <html><b>x");
      Run odd = window.runs(1).get(0);
      for (String view :
          List.of("Comparison", "Reconstruction", "Estimates", "Convergence", "Data", "Messages")) {
        window.menu(view);
        find(JPanel.class, "view " + view.toLowerCase(Locale.ROOT));
        assertNoUsersMarkup();
      }
      assertEquals("0.25", odd.settings().get("noise.V"));
      assertSameNumbersFromCommand(window, odd);
      Files.writeString(file, text.toString().replace(",600", ",700"));
      assertSameNumbersFromCommand(window, odd);

      mark("visits.csv");
      window.runs(cohort.size());
      deletesAndUndoes(window);
      assertEquals("", ask(WindowDriver::error));
    }
  }

  private static void assertNoUsersMarkup() {
    act(() -> {});
    assertEquals(
        List.of(),
        ask(WindowDriver::markup).stream()
            .filter(text -> text.contains("<b>x") || text.contains("<i>"))
            .toList());
  }

  /** By WCAG's ratio of contrast, which asks 3 of a graphic. */
  private static void curvesStandOutInTheDark(WindowDriver window) {
    window.menu("Switch Light or Dark Theme");
    ChartPanel chart =
        WindowDriver.await(
            "a dark chart", ChartPanel.class, one -> luminance(ground(one), Color.BLACK) < 0.1);
    XYPlot plot = chart.getChart().getXYPlot();
    double behind = luminance(ground(chart), Color.BLACK) + 0.05;
    assertThat(
            IntStream.range(0, plot.getDataset().getSeriesCount())
                .mapToObj(i -> (Color) plot.getRenderer().getSeriesPaint(i))
                .map(curve -> (luminance(curve, ground(chart)) + 0.05) / behind))
        .hasSizeGreaterThan(4)
        .allMatch(contrast -> contrast >= 3);
    window.menu("Switch Light or Dark Theme");
  }

  private static Color ground(ChartPanel chart) {
    return (Color) chart.getChart().getBackgroundPaint();
  }

  private static double luminance(Color colour, Color behind) {
    float[] own = colour.getRGBComponents(null);
    float[] seen = behind.getRGBColorComponents(null);
    for (int i = 0; i < 3; i++) {
      seen[i] += own[3] * (own[i] - seen[i]);
    }
    return ColorSpace.getInstance(ColorSpace.CS_sRGB).toCIEXYZ(seen)[1];
  }

  private static void sortsByPeak(List<String> names) {
    JTable table = find(JTable.class, "Patients");
    act(() -> table.getRowSorter().toggleSortOrder(table.getColumn("peak load").getModelIndex()));
    assertEquals(names, ask(() -> column("Patients", "Patient")));
  }

  private void assertSameNumbersFromCommand(WindowDriver window, Run run) throws Exception {
    press("Copy as Command");
    String line =
        (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
    Distribution product = new Distribution(folder);
    List<String> words = new ArrayList<>();
    Pattern.compile("'([^']*)'|(\\S+)")
        .matcher(line)
        .results()
        .skip(1)
        .forEach(word -> words.add(word.group(word.group(1) == null ? 2 : 1)));
    words.add("--json");
    Distribution.Outcome outcome = product.run(words.toArray(String[]::new));
    assertEquals(0, outcome.status(), outcome.err());
    Path result = Files.writeString(folder.resolve("result.json"), outcome.out());
    Run repeated = ResultFile.read(result).get(0);
    assertEquals(run.control(), repeated.control());
    assertEquals(run.trajectory(), repeated.trajectory());
    assertEquals(run.inference(), repeated.inference());
    assertEquals(run.summary(), repeated.summary());

    window.workbench.open(result);
    until(
        "the command's result is open",
        () ->
            window.workbench.selection().get(Run.class).stream()
                .map(one -> one.copy().tag(Run.Tag.NONE).build())
                .toList()
                .equals(List.of(repeated)));
  }

  private void deletesAndUndoes(WindowDriver window) throws IOException {
    long before = WindowRecoveryIT.savedRuns(home()).size();
    window.menu("Delete Shown Runs");
    Await.until("they are gone", () -> WindowRecoveryIT.savedRuns(home()).size() == before - 4);
    window.menu("Undo");
    Await.until("they are back", () -> WindowRecoveryIT.savedRuns(home()).size() == before);
  }

  @Test
  void theFormFollowsDefaultsThatOtherValuesDecide() throws Exception {
    try (WindowDriver window = new WindowDriver(home())) {
      window.skipWelcome();
      set("refine.target", "0.2x");
      WindowDriver.await(
          "what is wrong", JTextArea.class, area -> area.getText().startsWith("Must be"));
      set("refine.target", "0.2");
      pick("Criterion", "default (newton)");
      WindowDriver.type("Filter settings", "refine.levels");
      JTextField levels = find(JTextField.class, "refine.levels");
      assertEquals("40", ask(() -> levels.getClientProperty("JTextField.placeholderText")));
      WindowDriver.type("Filter settings", "control.shape");
      pick("control.shape", "linear");
      press("Fit");
      Run run = window.runs(1).get(0);
      assertEquals("newton", run.request().criterion());
      assertEquals("40", run.settings().get("refine.levels"));
      assertEquals(run.lastLevel().nodes(), run.lastLevel().unknowns());
      assertSameNumbersFromCommand(window, run);
    }
  }

  @Test
  void gradesNoticesWithholdsTheTickAndShowsThePriorOnRequest() throws Exception {
    Path file = folder.resolve("result.json");
    ResultFile.write(
        file, List.of(SampleRuns.infected("sound", 0, 1, false), SampleRuns.doubted("doubted")));
    try (WindowDriver window = new WindowDriver(home(), "workbench", file.toString())) {
      window.skipWelcome();
      mark("Patient sound");
      window.menu("Reconstruction");
      until(
          "it is plotted",
          () -> chartTitles().containsAll(List.of("k relative to its start", "Virus titre")));
      find(JToggleButton.class, "Sheet Notes");
      assertFalse(ask(() -> WindowDriver.isShowing("Sheet Warnings")));
      press("Prior");
      until(
          "the prior is behind the fit", () -> chartTitles().contains("Virus titre and its prior"));
      assertFalse(ask(WindowDriver::chartTitles).contains("Virus titre"));
      window.menu("Estimates");
      until("R0 is marked", () -> column("Estimates", "Estimate").contains("8*"));

      mark("Patient doubted");
      WindowDriver.await(
          "its warning",
          JTextArea.class,
          area -> area.getText().equals("Serious warning: The fit misses titre."));
      assertEquals("DONE", String.valueOf(iconInTree("Patient sound", "ACGA, residual[^(]*")));
      assertEquals(
          "WARNING",
          String.valueOf(iconInTree("Patient doubted", "ACGA, residual.* .not trusted.")));
    }
  }

  private static Icon iconInTree(String patient, String run) {
    JTree tree = find(JTree.class, "Patients and runs");
    mark(patient);
    return ask(
        () -> {
          Object node = tree.getModel().getChild(tree.getLastSelectedPathComponent(), 0);
          assertTrue(node.toString().matches(run), node.toString());
          return ((JLabel)
                  tree.getCellRenderer()
                      .getTreeCellRendererComponent(tree, node, false, false, true, 0, false))
              .getIcon();
        });
  }

  @Test
  void comparesTwoModelsOnOnePatient() throws Exception {
    try (WindowDriver window = new WindowDriver(home())) {
      window.skipWelcome();
      window.menu("Compare Models...");
      press("hiv-eclipse");
      press("OK");
      until("the models are tabled", () -> column("Models", "Leave-one-out RMS").size() == 2);
      List<Run> runs = window.runs(2);
      for (int i = 0; i < 2; i++) {
        Inference inference = runs.get(i).inference();
        assertEquals(runs.get(i).request().model(), ask(() -> column("Models", "Model")).get(i));
        assertEquals(
            inference.logEvidence(),
            Double.parseDouble(ask(() -> column("Models", "Log marginal likelihood")).get(i)),
            0.006);
        assertEquals(
            inference.crossValidation().rms(),
            Double.parseDouble(ask(() -> column("Models", "Leave-one-out RMS")).get(i)),
            0.0006);
      }
    }
  }
}
