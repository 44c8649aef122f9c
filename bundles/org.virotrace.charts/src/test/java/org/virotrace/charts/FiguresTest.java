package org.virotrace.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.charts.panel.Hue;
import org.virotrace.charts.panel.Panel;
import org.virotrace.charts.panel.Scale;
import org.virotrace.charts.panel.Series;
import org.virotrace.charts.panel.Style;
import org.virotrace.charts.plot.Plot;
import org.virotrace.charts.plot.Trace;
import org.virotrace.results.SampleRuns;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FiguresTest {
  private static final Run RUN = withAState(SampleRuns.converged("1"));
  private static final Run INFECTED = SampleRuns.infected("1", -10, 1, true);
  private static final Run OPEN = withAState(SampleRuns.of("1", "cga", Status.NOT_CONVERGED, 2));

  @TempDir Path folder;

  private static Run withAState(Run run) {
    Map<String, Curve> curves = new LinkedHashMap<>(run.curves());
    curves.put(Run.STATE + "U", new Curve(Doubles.of(0, 4), Doubles.of(3, 1)));
    return run.copy().curves(curves).build();
  }

  private static Plot plot(Plot.Kind kind) {
    return Plot.available(List.of(RUN, INFECTED)).stream()
        .filter(p -> p.kind() == kind)
        .findFirst()
        .orElseThrow();
  }

  private static Series series(Panel panel, String name) {
    return panel.series().stream().filter(s -> s.name().equals(name)).findFirst().orElseThrow();
  }

  /** All text of the SVG, as an XML parser finds it. */
  private String textOf(Figure figure) throws Exception {
    Path file = folder.resolve("figure.svg");
    Export.svg(figure, file);
    Document document =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertEquals(0, document.getElementsByTagName("b").getLength());
    NodeList texts = document.getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @EnumSource(Plot.Kind.class)
  void everyKindIsDrawnForAnyModelAndMarksARunThatDidNotConverge(Plot.Kind kind) throws Exception {
    Run open =
        kind == Plot.Kind.RELATIVE_CONTROL
            ? INFECTED.copy().status(Status.NOT_CONVERGED).build()
            : OPEN;
    for (List<Run> runs : List.of(List.of(open), List.of(open, RUN))) {
      Panel panel = plot(kind).panel(Trace.all(runs));
      assertThat(panel.series()).isNotEmpty();
      String text = textOf(Figure.of(panel));
      assertThat(text).doesNotContain("CD4", "NaN");
      // Data and prescribed curves that the runs share are no result of either.
      if (runs.size() == 1 || kind != Plot.Kind.DATA && kind != Plot.Kind.CURVE) {
        assertThat(text).contains("not converged");
      }
    }
    assertThat(textOf(Figure.of(plot(kind).panel(Trace.all(List.of(RUN))))))
        .doesNotContain("converged");
  }

  @Test
  void aRunThatIsNotTrustedSaysSoInTitleAndLegend() {
    Run doubted = SampleRuns.doubted("2");
    assertThat(StandardFigures.main(List.of(doubted)).panels())
        .allMatch(panel -> panel.title().contains("(not trusted)"));
    assertThat(plot(Plot.Kind.FIT).panel(Trace.all(List.of(INFECTED, doubted))).series())
        .extracting(Series::name)
        .contains("Patient 1", "Patient 2 (not trusted)");
  }

  @Test
  void theForecastAndTheInfectionAreMarkedAndTheLeadInLeavesTheAxisToTheSamples() throws Exception {
    Panel panel = plot(Plot.Kind.FIT).panel(Trace.all(List.of(INFECTED)));
    assertEquals(Doubles.of(40, 90), series(panel, "Forecast").x());
    assertEquals(Doubles.of(-10), series(panel, "Infection").x());
    assertEquals(Doubles.of(-19, -11), series(panel, "Infection, 95% interval").x());
    assertThat(panel.y().min()).isBetween(100.0, 500.0);
    assertThat(textOf(Figure.of(panel))).contains("Forecast", "Infection");
    // The negative visit on day -210 is no part of the acute phase.
    assertEquals(panel.x().between(-19, 50), Figure.of(panel).firstDays());
    assertThat(textOf(StandardFigures.main(List.of(RUN)))).doesNotContain("Forecast", "Infection");
  }

  @Test
  void theRelativeControlHasItsOwnBandAndIsAbsentFromRunsWithoutOne() {
    Panel panel = plot(Plot.Kind.RELATIVE_CONTROL).panel(Trace.all(List.of(INFECTED)));
    assertEquals(Doubles.of(1, 1, 1.5, 1.5, 2, 2), series(panel, "Reconstruction").y());
    assertEquals(Doubles.of(1, 1, 2, 2, 3, 3), series(panel, "95% band").upper());
    assertThat(StandardFigures.main(List.of(INFECTED)).panels())
        .extracting(Panel::title)
        .contains("k relative to its start");
    assertThat(Plot.available(List.of(RUN)))
        .extracting(Plot::kind)
        .doesNotContain(Plot.Kind.RELATIVE_CONTROL, Plot.Kind.COURSE_PRIOR);
  }

  @Test
  void theCoursePriorStandsBehindTheFitOnlyOnRequest() throws Exception {
    List<Run> runs = List.of(INFECTED);
    Panel panel = plot(Plot.Kind.FIT).withCoursePrior(runs).panel(Trace.all(runs));
    assertEquals(Doubles.of(0.01, 1e5, 3e4, 3e4), series(panel, "Usual course").y());
    assertEquals(Doubles.of(0.01, 1e6, 3e5, 3e5), series(panel, "Its 95% range").upper());
    assertEquals(Doubles.of(15, 40), series(panel, "Samples").x());
    assertThat(textOf(StandardFigures.main(runs)) + textOf(StandardFigures.details(runs)))
        .doesNotContain("course");
    assertThat(StandardFigures.prior(List.of(RUN))).isEmpty();
    Run own = RUN.copy().curves(Map.of(Run.COURSE, Curve.constant(1))).build();
    assertThat(Plot.available(List.of(own)))
        .extracting(Plot::title)
        .contains("Prescribed function course(t)");
  }

  @Test
  void theCohortsMedianCountsFromInfectionAndLeavesOutForecastsAndDoubtedRuns() throws Exception {
    Figure figure =
        Figure.cohort(
            List.of(
                INFECTED,
                SampleRuns.infected("2", 30, 2, true),
                SampleRuns.infected("3", 400, 9, true),
                SampleRuns.doubted("4")));
    Series median = series(figure.panels().get(0), "Median of 3 followed");
    assertThat(median.y().stream().distinct().toArray()).containsExactly(4, 6);
    assertEquals(List.of(0.0, 50.0), List.of(median.x().get(0), median.x().last()));
    assertThat(textOf(figure)).contains("Time since infection", "1 not trusted");
    // The window's charts find their zoom by this label.
    assertEquals(figure.panels().get(0).x().label(), figure.firstDays().label());
  }

  @Test
  void theMedianEndsWhereTheFirstLeavesASharedLastVisit() {
    Figure figure =
        Figure.cohort(
            List.of(
                SampleRuns.followed("1", "", 47, 1),
                SampleRuns.followed("2", "", 49, 2),
                SampleRuns.followed("3", "", 50, 9)));
    Series median = series(figure.panels().get(0), "Median of 3 followed");
    assertThat(median.y().stream().filter(Double::isFinite).distinct().toArray())
        .containsExactly(4, 6);
  }

  @Test
  void inPrintTheDayOfInfectionIsNamedInTheLegend() {
    Panel panel = plot(Plot.Kind.CONTROL).panel(Trace.all(List.of(INFECTED)));
    assertEquals(
        panel.chart(Style.LIGHT).getXYPlot().getLegendItems().getItemCount() + 1,
        panel.chart(Style.PAPER).getXYPlot().getLegendItems().getItemCount());
  }

  @Test
  void theControlIsStepsAndItsBandBelongsToTheLastLevel() {
    Trace last = Trace.all(List.of(RUN)).get(0);
    Panel panel = plot(Plot.Kind.CONTROL).panel(List.of(last));
    assertEquals(Doubles.of(0, 25, 25, 50, 50, 100), series(panel, "Reconstruction").x());
    assertEquals(Doubles.of(2, 2, 3, 3, 4, 4), series(panel, "Reconstruction").y());
    assertEquals(Doubles.of(4, 4, 6, 6, 8, 8), series(panel, "95% band").upper());
    assertEquals("k (1/day)", panel.y().label());
    Panel first = plot(Plot.Kind.CONTROL).panel(List.of(last.atLevel(0)));
    assertThat(first.series()).extracting(Series::name).containsExactly("Reconstruction", "Truth");
    assertEquals(Doubles.of(2.5, 2.5, 4, 4), series(first, "Reconstruction").y());
  }

  @Test
  void limitsAndUnusedSamplesHaveMarksOfTheirOwn() throws Exception {
    Panel panel = plot(Plot.Kind.FIT).panel(Trace.all(List.of(RUN)));
    assertEquals(Doubles.of(50, 100), series(panel, "Samples").x());
    assertEquals(Doubles.of(0), series(panel, "Below limit").x());
    assertEquals(Doubles.of(25), series(panel, "Above limit").x());
    assertEquals(Doubles.of(-20), series(panel, "Not used").x());
    assertThat(textOf(Figure.of(panel))).contains("titre (TCID50/mL)", "Time (days)", "10⁶");
  }

  @Test
  void runsSideBySideShareTheirAxesAlsoWhenZoomed() {
    Figure figure =
        Figure.sideBySide("", List.of(plot(Plot.Kind.CONTROL)), Trace.all(List.of(RUN, OPEN)));
    assertThat(figure.panels()).extracting(panel -> panel.y().max()).containsExactly(16.0, 16.0);
    Figure early = figure.zoomed(0, 30);
    assertThat(early.panels()).extracting(panel -> panel.x().max()).containsExactly(30.0, 30.0);
    assertThat(early.panels()).extracting(panel -> panel.y().max()).containsExactly(12.0, 12.0);
  }

  @ParameterizedTest
  @EnumSource(Style.class)
  void aChartReturnsToItsRangesAfterAZoom(Style style) {
    XYPlot plot = plot(Plot.Kind.FIT).panel(Trace.all(List.of(RUN))).chart(style).getXYPlot();
    for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
      Range home = axis.getRange();
      axis.setRange(20, 30);
      axis.resizeRange(0);
      assertEquals(home, axis.getRange());
    }
  }

  @Test
  void theCohortsMedianLeavesOutRunsThatDidNotConverge() throws Exception {
    List<Run> runs = new ArrayList<>(List.of(SampleRuns.of("x", "acga", Status.NOT_CONVERGED, 50)));
    for (int scale : List.of(1, 2, 9)) {
      runs.add(SampleRuns.of("p" + scale, "acga", Status.CONVERGED, scale));
    }
    Figure figure = Figure.cohort(runs);
    assertThat(
            series(figure.panels().get(0), "Median of 3 followed").y().stream()
                .distinct()
                .toArray())
        .containsExactly(4, 6, 8);
    assertThat(textOf(figure)).contains("3 patients", "1 not converged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "<html><b>x", "../x", "Zoë 患者", "a&b \"c\""})
  void aPatientsNameStaysText(String id) throws Exception {
    assertThat(textOf(StandardFigures.main(List.of(SampleRuns.converged(id)))))
        .contains("Patient " + id);
  }

  @Test
  void charactersThatXmlForbidsAreReplaced() throws Exception {
    assertThat(textOf(StandardFigures.main(List.of(SampleRuns.converged("a\u0001b")))))
        .contains("Patient a\ufffdb");
  }

  @Test
  void theFileIsSvgToABrowser() throws Exception {
    Path file = folder.resolve("figure.svg");
    Export.svg(StandardFigures.main(List.of(RUN)), file);
    Element root =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement();
    assertEquals("http://www.w3.org/2000/svg", root.getNamespaceURI());
    assertEquals(
        "0 0 " + root.getAttribute("width") + " " + root.getAttribute("height"),
        root.getAttribute("viewBox"));
  }

  @Test
  void figuresOnOnePageShareNoIdAndReferOnlyToTheirOwn() {
    Figure figure = StandardFigures.main(List.of(RUN));
    List<String> onPage = new ArrayList<>();
    for (String prefix : List.of("f1", "f11")) {
      String svg = Export.svgElement(figure, prefix);
      List<String> ids = matches(" id=\"([^\"]*)", svg);
      assertThat(matches("url\\(#([^)]*)", svg)).isNotEmpty().isSubsetOf(ids);
      onPage.addAll(ids);
    }
    assertThat(onPage).doesNotHaveDuplicates();
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(each -> each.group(1)).toList();
  }

  @Test
  void coordinatesAreRoundedToHundredths() {
    Path2D line = new Path2D.Double();
    line.moveTo(-0.004, 1.05);
    line.lineTo(-0.5, 1234.996);
    line.lineTo(-12.344, 0.07);
    assertThat(SvgCanvas.element(10, 10, 1, "", "f", g -> g.draw(line)))
        .contains("M0 1.05 L-0.5 1235 L-12.34 0.07");
  }

  @Test
  void threadsThatDrawAtOnceGetTheSameText() {
    Figure figure = StandardFigures.main(List.of(RUN));
    String alone = Export.svgElement(figure, "f");
    assertThat(IntStream.range(0, 16).parallel().mapToObj(i -> Export.svgElement(figure, "f")))
        .allMatch(alone::equals);
  }

  @Test
  void exportsAreWhiteAndHoldTheValues() throws IOException {
    Figure figure = Figure.of(plot(Plot.Kind.CONTROL).panel(Trace.all(List.of(OPEN))));
    Export.png(figure, folder.resolve("a.png"));
    BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertEquals(Color.WHITE.getRGB(), pixels[0]);
    assertThat(IntStream.of(pixels).filter(rgb -> rgb == Style.PAPER.colour(0).getRGB()).count())
        .isGreaterThan(1000);
    Export.csv(figure, folder.resolve("a.csv"));
    assertThat(Files.readAllLines(folder.resolve("a.csv")))
        .contains(
            "panel,series,x,y,upper",
            "Clearance (not converged),Reconstruction,25,6,",
            "Clearance (not converged),95% band,100,4,16");
  }

  @Test
  void faintCurvesAreStrongerOnADarkGround() {
    Panel panel =
        Panel.of(
            "",
            Scale.TIME,
            Scale.of("", Scale.Kind.LINEAR),
            List.of(
                Series.of("a", Series.Mark.FAINT, Hue.of(0), Doubles.of(0, 1), Doubles.of(1, 2))));
    ToIntFunction<Style> opacity =
        style ->
            ((Color) panel.chart(style).getXYPlot().getRenderer().getSeriesPaint(0)).getAlpha();
    assertThat(opacity.applyAsInt(Style.DARK))
        .isGreaterThan(opacity.applyAsInt(Style.LIGHT) * 3 / 2);
  }
}
