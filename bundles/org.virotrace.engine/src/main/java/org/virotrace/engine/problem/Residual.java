package org.virotrace.engine.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.virotrace.api.Doubles;
import org.virotrace.api.Steps;
import org.virotrace.api.refinement.MeshSolution;
import org.virotrace.api.solver.SolveException;
import org.virotrace.engine.formulation.ControlScale;
import org.virotrace.engine.formulation.Formulation;
import org.virotrace.engine.formulation.Timeline;

/** The residual R inside the cells, where it does not vanish at a minimum. */
public final class Residual {
  private static final int FEWEST_PARTS = 4;
  private static final int MOST_PARTS = 16;

  private Residual() {}

  /** The solution as a criterion sees it, with time in days after the start. */
  public static MeshSolution of(Solution solution, double gamma, int level) throws SolveException {
    MeshProblem problem = solution.problem();
    Steps control = solution.fittedControl();
    Doubles fine = subdivided(control);
    // The misfit's derivative by the control on one part is the integral of its residual there.
    Formulation formulation = problem.formulation();
    Formulation frozen = formulation.with(formulation.parameters().frozenAt(solution.unknowns()));
    double[] values = Doubles.generate(fine.size() - 1, i -> control.at(fine.get(i))).toArray();
    double[] misfit =
        new MeshProblem(frozen, fine, problem.counter()).evaluate(values).misfitDerivative();
    double[] pull = problem.penalty().derivative(solution.unknowns());
    double[] centre = problem.penalty().centre();
    List<Doubles> residual = new ArrayList<>();
    int at = 0;
    for (int cell = 0; cell < control.cells(); cell++) {
      double[] parts = new double[parts(control.width(cell))];
      double scale =
          formulation.prior().dualScale(control.mesh().get(cell), control.mesh().get(cell + 1));
      for (int part = 0; part < parts.length; part++, at++) {
        double middle = (fine.get(at) + fine.get(at + 1)) / 2;
        double drift =
            problem.penalty().anchor(cell) * (centre[cell] - formulation.prior().centre(middle));
        double value =
            misfit[at] / (fine.get(at + 1) - fine.get(at))
                + gamma * (pull[cell] + drift) / control.width(cell);
        parts[part] = solution.blocks(cell, -value) ? 0 : scale * value;
      }
      residual.add(Doubles.of(parts));
    }
    return new MeshSolution(control, residual, gamma, level);
  }

  private static int parts(double width) {
    return (int) ControlScale.clamp(Math.ceil(2 * width), FEWEST_PARTS, MOST_PARTS);
  }

  private static Doubles subdivided(Steps control) {
    DoubleStream.Builder nodes = DoubleStream.builder();
    for (int cell = 0; cell < control.cells(); cell++) {
      int parts = parts(control.width(cell));
      for (int part = 0; part < parts; part++) {
        nodes.add(Timeline.snap(control.mesh().get(cell) + part * control.width(cell) / parts));
      }
    }
    return Doubles.of(nodes.add(control.mesh().last()).build().toArray());
  }
}
