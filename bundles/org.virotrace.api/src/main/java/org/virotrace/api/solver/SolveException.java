package org.virotrace.api.solver;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.virotrace.api.Numbers;
import org.virotrace.api.model.State;

/** A solve that gave no trustworthy solution. It names the time and the state that it reached. */
public final class SolveException extends Exception {
  private static final long serialVersionUID = 1L;

  private final double time;

  /**
   * A failure at the given point.
   *
   * @param cause what went wrong, as a clause such as "the step size collapsed"
   */
  public SolveException(String cause, double time, List<State> states, double[] state) {
    // Line searches meet these routinely, so no stack trace is gathered.
    super(describe(cause, time, states, state), null, false, false);
    this.time = time;
  }

  public double time() {
    return time;
  }

  private static String describe(String cause, double time, List<State> states, double[] state) {
    String values =
        IntStream.range(0, states.size())
            .mapToObj(i -> states.get(i).name() + " = " + Numbers.rounded(state[i], 4))
            .collect(Collectors.joining(", "));
    return "The solve failed "
        + Numbers.rounded(time, 6)
        + " days after the start, at "
        + values
        + ": "
        + cause
        + ".";
  }
}
