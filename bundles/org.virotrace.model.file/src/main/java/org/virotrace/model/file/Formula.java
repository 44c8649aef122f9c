package org.virotrace.model.file;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;

/** An expression as it was parsed, in postfix order, so that using it needs no recursion. */
record Formula(Token start, List<Step> steps) {
  /** A number, a name, or an operation on the values before it. */
  sealed interface Step {
    Token token();
  }

  record Literal(Token token, double value) implements Step {}

  record Name(Token token) implements Step {}

  /** An observable's first measurement; the token is the observable's name. */
  record First(Token token) implements Step {}

  record Apply(Token token, Op op) implements Step {}

  /** Adds it to the graph, with each {@link Name} and {@link First} as the function gives. */
  int build(Graph graph, ToIntFunction<Step> resolve) {
    Deque<Integer> stack = new ArrayDeque<>();
    for (Step step : steps) {
      int node;
      if (step instanceof Apply apply) {
        int last = stack.pop();
        if (apply.op() == Op.DIVIDE && graph.is(last, 0)) {
          throw step.token().fault("this divides by zero; correct the divisor");
        }
        node =
            apply.op().operands() == 1
                ? graph.apply(apply.op(), last)
                : graph.apply(apply.op(), stack.pop(), last);
      } else {
        node =
            step instanceof Literal literal
                ? graph.number(literal.value())
                : resolve.applyAsInt(step);
      }
      if (!Double.isFinite(graph.node(node).value())) {
        throw step.token()
            .fault(step.token().shown() + " gives no finite number here; correct the numbers");
      }
      stack.push(node);
    }
    return stack.pop();
  }
}
