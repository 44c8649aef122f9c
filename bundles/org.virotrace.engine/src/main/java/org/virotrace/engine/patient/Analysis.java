package org.virotrace.engine.patient;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.virotrace.api.Doubles;
import org.virotrace.api.Numbers;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Prior;
import org.virotrace.api.model.Symbols;
import org.virotrace.api.run.Band;
import org.virotrace.api.run.CrossValidation;
import org.virotrace.api.run.Estimate;
import org.virotrace.api.run.FittedParameter;
import org.virotrace.api.run.Inference;
import org.virotrace.api.run.Interval;
import org.virotrace.api.run.Profile;
import org.virotrace.api.run.Run;
import org.virotrace.api.solver.SolveException;
import org.virotrace.engine.formulation.ControlPrior;
import org.virotrace.engine.formulation.Formulation;
import org.virotrace.engine.formulation.Parameters;
import org.virotrace.engine.loop.Faults;
import org.virotrace.engine.loop.Progress;
import org.virotrace.engine.loop.RunAssembly;
import org.virotrace.engine.loop.Transfer;
import org.virotrace.engine.posterior.Evidence;
import org.virotrace.engine.posterior.Posterior;
import org.virotrace.engine.posterior.SummaryIntervals;
import org.virotrace.engine.problem.MeshProblem;
import org.virotrace.engine.problem.Solution;
import org.virotrace.engine.problem.SolvedCourse;
import org.virotrace.engine.setup.Options;
import org.virotrace.engine.setup.Study;

/** Works out what a fit shows, and how surely. */
final class Analysis {
  /** The half-width of a 95% interval, in standard deviations. */
  static final double Z95 = 1.959963984540054;

  /** A parameter whose posterior is not this much narrower than its prior is not determined. */
  private static final double NARROWING = 0.6;

  /** A misfit of more than this many noise levels is beyond chance. */
  private static final double POOR_FIT = 2;

  private final Study study;
  private final Calibration calibration;
  private final Progress progress;
  private final Formulation joint;
  private final Symbols symbols;

  /** The study's constants are free, and its smoothness is the calibration's. */
  Analysis(Study study, Calibration calibration, Progress progress) {
    this.study = study;
    this.calibration = calibration;
    this.progress = progress;
    joint = study.formulation();
    symbols = joint.symbols();
  }

  RunAssembly.Findings of(Solution fitted) {
    Solution solution = withFreeParameters(fitted);
    Posterior posterior = new Posterior(solution);
    List<FittedParameter> parameters = parameters(solution, posterior);
    List<String> warnings = new ArrayList<>(fitWarnings(solution));
    warnings.addAll(joint.forward().model().cautions(new SolvedCourse(solution)));
    for (FittedParameter parameter : parameters) {
      if (!parameter.determined()) {
        warnings.add(
            "The data do not determine "
                + parameter.estimate().name()
                + ": its interval is mostly the prior's.");
      }
    }
    Map<String, Double> noise = new LinkedHashMap<>();
    symbols
        .observables()
        .forEach(one -> noise.put(one.name(), study.settings().number(Options.noise(one))));
    CrossValidation validation =
        study.settings().flag(Options.CROSS_VALIDATE)
            ? new CrossValidator(study, progress).run(warnings::add)
            : null;
    OptionalInt profiled = Profiler.requested(study);
    Profile profile =
        profiled.isPresent()
            ? new Profiler(study, solution, profiled.getAsInt(), progress)
                .run(posterior.parameterSpread(profiled.getAsInt()), warnings::add)
            : null;
    Inference inference =
        new Inference(
            noise,
            bands(solution, posterior),
            parameters,
            ((ControlPrior.RandomWalk) joint.prior()).smoothness(),
            new Evidence(solution).logLikelihood(joint.prior()),
            calibration.starts(),
            validation,
            profile);
    return new RunAssembly.Findings(SummaryIntervals.of(solution, posterior), inference, warnings);
  }

  /** The constants' uncertainty counts even where the optimizer held them. */
  private Solution withFreeParameters(Solution fitted) {
    if (fitted.parameters().length == joint.parameters().free().size()) {
      return fitted;
    }
    Doubles mesh = fitted.problem().mesh();
    try {
      return new MeshProblem(joint, mesh, progress.newCounter())
          .evaluate(Transfer.to(mesh, fitted.fittedControl(), calibration.solution().parameters()));
    } catch (SolveException e) {
      throw Faults.unsolved(e);
    }
  }

  private List<FittedParameter> parameters(Solution solution, Posterior posterior) {
    List<FittedParameter> parameters = new ArrayList<>();
    double[] logs = solution.parameters();
    for (int i = 0; i < logs.length; i++) {
      Parameters.Free free = joint.parameters().free().get(i);
      int target = free.targets().get(0);
      String label =
          free.isStart()
              ? symbols.states().get(target).label() + " at the start"
              : symbols.constants().get(target).label();
      String unit =
          free.isStart()
              ? symbols.states().get(target).unit()
              : symbols.constants().get(target).unit();
      double spread = posterior.parameterSpread(i);
      Interval interval =
          new Interval(Math.exp(logs[i] - Z95 * spread), Math.exp(logs[i] + Z95 * spread));
      Prior prior = free.prior();
      parameters.add(
          new FittedParameter(
              new Estimate(prior.name(), label, unit, Math.exp(logs[i]), interval),
              prior.centre(),
              prior.spread(),
              spread < NARROWING * prior.spread()));
    }
    return parameters;
  }

  private Map<String, Band> bands(Solution solution, Posterior posterior) {
    Map<String, Band> bands = new LinkedHashMap<>();
    Doubles control = solution.fittedControl().values();
    bands.put(
        Run.CONTROL,
        band(
            control.size(),
            (cell, z) ->
                joint.scale().control(control.get(cell) + z * posterior.cellSpread(cell))));
    Doubles times = joint.timeline().reportTimes();
    double[][] observed = times.stream().mapToObj(solution::observedAt).toArray(double[][]::new);
    for (int i = 0; i < symbols.observables().size(); i++) {
      int observable = i;
      bands.put(
          symbols.observables().get(i).name(),
          band(
              times.size(),
              (k, z) ->
                  scaled(
                      observed[k][observable],
                      z * posterior.observedSpread(observable, times.get(k)))));
    }
    return bands;
  }

  /** The value times a power of ten, kept finite. */
  static double scaled(double value, double decades) {
    return Math.min(Double.MAX_VALUE, value * Math.pow(10, Math.min(300, decades)));
  }

  @FunctionalInterface
  private interface Edge {
    double at(int index, double deviations);
  }

  private static Band band(int size, Edge edge) {
    return new Band(
        Doubles.generate(size, i -> edge.at(i, -Z95)),
        Doubles.generate(size, i -> edge.at(i, Z95)));
  }

  private List<String> fitWarnings(Solution solution) {
    List<String> warnings = new ArrayList<>();
    Map<String, Double> rms = solution.rms();
    for (Observable observable : symbols.observables()) {
      double noise = study.settings().number(Options.noise(observable));
      Double misfit = rms.get(observable.name());
      if (misfit == null) {
        warnings.add(
            "There are no measured values of "
                + observable.name()
                + ", so its curve rests on the model and the priors.");
      } else if (misfit > POOR_FIT * noise) {
        warnings.add(
            "The fit misses "
                + observable.name()
                + " by "
                + Numbers.rounded(misfit, 2)
                + " in log10, against a noise of "
                + Numbers.exact(noise)
                + ": the model or the noise level is wrong for these data, and the intervals are too narrow.");
      }
    }
    MeshProblem problem = solution.problem();
    if (solution.fittedControl().values().stream()
        .anyMatch(value -> value <= problem.lower().get(0) || value >= problem.upper().get(0))) {
      warnings.add(
          symbols.control().name() + " reaches a bound; see control.lower and control.upper.");
    }
    return warnings;
  }
}
