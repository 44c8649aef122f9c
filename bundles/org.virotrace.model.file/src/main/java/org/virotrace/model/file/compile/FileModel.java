package org.virotrace.model.file.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.model.Baseline;
import org.virotrace.api.model.Course;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Prior;
import org.virotrace.api.model.Quantity;
import org.virotrace.api.model.Symbols;
import org.virotrace.model.file.syntax.Parser;
import org.virotrace.model.file.syntax.Statement;

/** The model that a text defines. */
final class FileModel implements Model {
  private final String source;
  private final Definition definition;
  private final FilePriors priors;
  private final String java;

  /** Compiled on first use, so that a file in the dropins folder costs other commands little. */
  private @Nullable Equations compiled;

  FileModel(String source) {
    this.source = source;
    definition = new Definition(Parser.parse(source));
    priors = new FilePriors(definition.all(Statement.Kind.PRIOR), definition.symbols());
    java =
        JavaSource.of(
            definition.graph(),
            definition.rates(),
            definition.observed(),
            definition.symbols().constants().size());
  }

  @Override
  public String id() {
    return definition.id();
  }

  @Override
  public String description() {
    return definition.description();
  }

  @Override
  public Symbols symbols() {
    return definition.symbols();
  }

  @Override
  public void rates(double time, double[] x, double control, double[] p, double[] out) {
    equations().rates(time, x, control, p, out);
  }

  @Override
  public void ratesByState(double time, double[] x, double control, double[] p, double[] out) {
    equations().ratesByState(time, x, control, p, out);
  }

  @Override
  public void ratesByControl(double time, double[] x, double control, double[] p, double[] out) {
    equations().ratesByControl(time, x, control, p, out);
  }

  @Override
  public void ratesByConstant(double time, double[] x, double control, double[] p, double[] out) {
    equations().ratesByConstant(time, x, control, p, out);
  }

  @Override
  public void observe(double time, double[] x, double[] p, double[] out) {
    equations().observe(time, x, 0, p, out);
  }

  @Override
  public void observeByState(double time, double[] x, double[] p, double[] out) {
    equations().observeByState(time, x, 0, p, out);
  }

  @Override
  public void observeByConstant(double time, double[] x, double[] p, double[] out) {
    equations().observeByConstant(time, x, 0, p, out);
  }

  @Override
  public List<Prior> priors(Baseline baseline) {
    return priors.of(baseline);
  }

  @Override
  public List<Quantity> summarise(Course course) {
    Map<String, Quantity> figures = new LinkedHashMap<>();
    definition
        .reported()
        .forEach(
            (report, root) -> {
              double value =
                  definition
                      .graph()
                      .evaluate(
                          root,
                          node ->
                              switch (node.op()) {
                                case STATE -> course.state(node.first(), 0);
                                case CONSTANT -> course.constant(node.first(), 0);
                                case CONTROL -> course.control(0);
                                default -> 0;
                              });
              figures.put(
                  report.id(),
                  new Quantity(report.id(), report.labelOrName(), report.unit(), value));
            });
    Observable main = symbols().observables().get(0);
    Course.Extreme peak = course.peak(0);
    figures.putIfAbsent(
        "peak_load",
        new Quantity("peak_load", "Peak of " + main.name(), main.unit(), peak.value()));
    figures.putIfAbsent(
        "peak_day", new Quantity("peak_day", "Day of the peak", "day", peak.time()));
    return figures.values().stream().filter(figure -> Double.isFinite(figure.value())).toList();
  }

  @Override
  public Optional<String> source() {
    return Optional.of(source);
  }

  String java() {
    return java;
  }

  /** The unguarded read is safe, since generated objects have no fields. */
  private Equations equations() {
    Equations equations = compiled;
    return equations == null ? compile() : equations;
  }

  private synchronized Equations compile() {
    Equations equations = compiled;
    if (equations == null) {
      equations = Janino.load(java);
      compiled = equations;
    }
    return equations;
  }
}
