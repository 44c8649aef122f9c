package org.virotrace.engine.patient;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.virotrace.api.Doubles;
import org.virotrace.api.Numbers;
import org.virotrace.api.optimizer.Minimum;
import org.virotrace.api.run.Iteration;
import org.virotrace.api.run.RunException;
import org.virotrace.api.solver.SolveException;
import org.virotrace.engine.problem.ControlPrior;
import org.virotrace.engine.problem.Formulation;
import org.virotrace.engine.problem.Ledger;
import org.virotrace.engine.problem.MeshProblem;
import org.virotrace.engine.problem.Parameters;
import org.virotrace.engine.problem.Solution;
import org.virotrace.engine.setup.Options;
import org.virotrace.engine.setup.Study;

/** Fits everything at once by Gauss-Newton, from a few starts, and chooses the smoothness. */
final class Calibrator {
  /** Starts whose objectives differ by more have found different minima. */
  private static final double DISAGREEMENT = 0.5;

  private static final int SMOOTHNESS_ROUNDS = 4;

  /** Gauss-Newton needs tens of steps; a start that needs more is lost. */
  private static final int ITERATIONS = 300;

  /** One optimisation. */
  record Fit(Solution solution, boolean converged, List<Iteration> iterations) {
    double objective() {
      return solution.objective(1);
    }
  }

  private final Study study;
  private final Ledger ledger;
  private final Consumer<Solution> watcher;

  Calibrator(Study study, Ledger ledger, Consumer<Solution> watcher) {
    this.study = study;
    this.ledger = ledger;
    this.watcher = watcher;
  }

  Calibration calibrate() {
    List<Fit> fits = fromStarts(study.uniformMesh());
    Fit best = fits.get(0);
    List<String> warnings = new ArrayList<>();
    double gap = fits.get(fits.size() - 1).objective() - best.objective();
    long agreeing =
        fits.stream()
            .filter(fit -> fit.objective() < fits.get(0).objective() + DISAGREEMENT)
            .count();
    if (gap >= DISAGREEMENT) {
      warnings.add(
          "The starts disagree: "
              + agreeing
              + " of "
              + fits.size()
              + " reached the best objective, "
              + Numbers.rounded(best.objective(), 4)
              + ", and the worst ended "
              + Numbers.rounded(gap, 3)
              + " above it. The intervals describe the best alone; raise calibration.starts to search further.");
    }
    List<Iteration> iterations = new ArrayList<>(best.iterations());
    if (study.settings().unlessAuto(Options.SMOOTHNESS).isEmpty()) {
      Smoothness rule = new Smoothness(study.settings());
      for (int round = 0; round < SMOOTHNESS_ROUNDS; round++) {
        Optional<Fit> next = resmoothed(best.solution(), rule);
        if (next.isEmpty()) {
          break;
        }
        best = next.get();
        iterations.addAll(best.iterations().subList(1, best.iterations().size()));
      }
      warnings.addAll(rule.warnings());
    }
    return new Calibration(
        best.solution(),
        best.converged(),
        iterations,
        Doubles.generate(fits.size(), i -> fits.get(i).objective()),
        warnings);
  }

  private Optional<Fit> resmoothed(Solution solution, Smoothness rule) {
    Optional<ControlPrior.RandomWalk> better = rule.improve(solution);
    if (better.isEmpty()) {
      return Optional.empty();
    }
    return refit(
        solution.problem().formulation().with(better.get()),
        solution.problem().mesh(),
        solution.unknowns());
  }

  /** The fits from each start that can be solved, best first. */
  List<Fit> fromStarts(Doubles mesh) {
    MeshProblem problem = problem(study.formulation(), mesh);
    List<Fit> fits = new ArrayList<>();
    String failure = "";
    for (int start = 0; start < study.settings().integer(Options.STARTS); start++) {
      try {
        fits.add(minimise(problem, start(problem, start)));
      } catch (SolveException e) {
        failure = failure.isEmpty() ? String.valueOf(e.getMessage()) : failure;
      }
    }
    if (fits.isEmpty()) {
      throw new RunException("No start can be solved. " + failure);
    }
    fits.sort(Comparator.comparingDouble(Fit::objective));
    return fits;
  }

  /** A fit of another formulation from given unknowns, unless they cannot be solved. */
  Optional<Fit> refit(Formulation formulation, Doubles mesh, double[] unknowns) {
    try {
      return Optional.of(minimise(problem(formulation, mesh), unknowns));
    } catch (SolveException e) {
      return Optional.empty();
    }
  }

  private MeshProblem problem(Formulation formulation, Doubles mesh) {
    MeshProblem problem =
        new MeshProblem(
            formulation.withIterationLimit(Math.min(ITERATIONS, formulation.iterationLimit())),
            mesh,
            ledger);
    problem.watch(watcher);
    return problem;
  }

  private Fit minimise(MeshProblem problem, double[] start) throws SolveException {
    problem.begin(start);
    Minimum minimum =
        study.configuration().tools().calibrator().minimise(problem, study.settings());
    return new Fit(
        problem.own(minimum.point()), minimum.converged(), problem.history().iterations());
  }

  /** First the priors' centres; then, in mirrored pairs, fixed points about one spread away. */
  private double[] start(MeshProblem problem, int index) {
    double[] z = problem.guess();
    if (index == 0) {
      return z;
    }
    int pair = (index - 1) / 2;
    double sign = index % 2 == 1 ? 1 : -1;
    SplittableRandom random = new SplittableRandom(pair);
    int cells = problem.mesh().size() - 1;
    double shift =
        sign * study.configuration().control().spread() * (pair == 0 ? 1 : random.nextGaussian());
    for (int cell = 0; cell < cells; cell++) {
      z[cell] += shift;
    }
    List<Parameters.Free> free = study.formulation().parameters().free();
    for (int i = 0; i < free.size(); i++) {
      double direction =
          pair == 0 ? (free.get(i).isStart() ? 0 : -0.25) : 0.7 * random.nextGaussian();
      z[cells + i] += sign * direction * free.get(i).prior().spread();
    }
    return z;
  }
}
