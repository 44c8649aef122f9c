package org.virotrace.engine.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.Settings;
import org.virotrace.engine.formulation.ControlPrior;
import org.virotrace.engine.formulation.Formulation;
import org.virotrace.engine.formulation.Timeline;

/**
 * One patient's problem, ready to be solved.
 *
 * @param curves functions of time to report, on the data's axis
 * @param warnings what the user should know of the set-up
 * @param truth the control from which a twin experiment's data were made
 */
public record Study(
    Configuration configuration,
    PatientData data,
    Formulation formulation,
    Map<String, Curve> curves,
    List<String> warnings,
    @Nullable Curve truth) {
  /** The name of the initial guess among the curves. */
  static final String GUESS = "guess";

  public Settings settings() {
    return configuration.settings();
  }

  public Doubles uniformMesh() {
    return configuration.uniformMesh(formulation.timeline());
  }

  /** The adaptive loop's first mesh. Under a prior that calms down, its cells widen in step. */
  public Doubles coarseMesh() {
    int cells = settings().integer(Options.COARSE);
    Doubles uniform = uniformMesh();
    if (cells == 0 || cells >= uniform.size() - 1) {
      return uniform;
    }
    double span = formulation.timeline().span();
    if (formulation.prior() instanceof ControlPrior.RandomWalk walk) {
      double stretch = Math.log1p(span / walk.settling());
      return Doubles.generate(
          cells + 1,
          i ->
              i == cells ? span : Timeline.snap(walk.settling() * Math.expm1(stretch * i / cells)));
    }
    return Doubles.generate(cells + 1, i -> Timeline.snap(span * i / cells));
  }

  public Study with(Formulation other) {
    return new Study(configuration, data, other, curves, warnings, truth);
  }

  public Study withWarnings(List<String> more) {
    return new Study(
        configuration,
        data,
        formulation,
        curves,
        Stream.concat(warnings.stream(), more.stream()).toList(),
        truth);
  }

  /** As a twin experiment. */
  public Study withTruth(Curve control) {
    return new Study(
        configuration, data, formulation, curvesWith("truth", control), warnings, control);
  }

  public Study withFlatGuess(double level) {
    Timeline timeline = formulation.timeline();
    Curve flat =
        new Curve(Doubles.of(0, timeline.span()).map(timeline::absolute), Doubles.of(level, level));
    return new Study(configuration, data, formulation, curvesWith(GUESS, flat), warnings, truth);
  }

  private Map<String, Curve> curvesWith(String name, Curve curve) {
    Map<String, Curve> more = new LinkedHashMap<>(curves);
    more.put(name, curve);
    return more;
  }
}
