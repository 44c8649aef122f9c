package org.virotrace.model.file.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.virotrace.api.model.Constant;
import org.virotrace.model.file.syntax.Op;
import org.virotrace.model.file.syntax.Statement.Kind;

/** What speaks against fitting a model file that can be simulated. */
final class FileDoubts {
  private FileDoubts() {}

  static Optional<String> obstacle(Definition definition) {
    Graph graph = definition.graph();
    String model = "The model " + definition.id();
    if (definition.all(Kind.CONTROL).isEmpty()) {
      List<String> candidates = candidates(definition);
      return Optional.of(
          model
              + " has no control, so it can be simulated but not fitted; "
              + (candidates.isEmpty()
                  ? "add one"
                  : "make "
                      + (candidates.size() > 1 ? "one of " : "")
                      + String.join(", ", candidates)
                      + " the control, on import or")
              + " as in: "
              + Kind.CONTROL.example()
              + ".");
    }
    if (definition.all(Kind.OBSERVE).isEmpty()) {
      return Optional.of(
          model
              + " observes nothing, so it can be simulated but not fitted; say what is measured, on import or as in: "
              + Kind.OBSERVE.example()
              + ".");
    }
    if (definition.equations().stream()
        .anyMatch(id -> graph.node(id).op().jumps() && definition.follows(id))) {
      return Optional.of(
          model
              + " has a switch on a state or on the control. The gradient would miss how its time moves, so it can be simulated but not fitted; use min or max, or a smooth step such as V^4/(V^4 + K^4).");
    }
    return Optional.empty();
  }

  /** The constants in the rates, but for those that something else needs as a plain number. */
  private static List<String> candidates(Definition definition) {
    Graph graph = definition.graph();
    List<String> names = definition.symbols().constants().stream().map(Constant::name).toList();
    List<String> found =
        Arrays.stream(definition.rates())
            .flatMap(root -> graph.variables(root, Op.CONSTANT))
            .sorted()
            .distinct()
            .mapToObj(names::get)
            .collect(Collectors.toCollection(ArrayList::new));
    definition.equations().stream()
        .filter(id -> graph.node(id).op().jumps())
        .flatMap(id -> graph.variables(id, Op.CONSTANT))
        .forEach(i -> found.remove(names.get(i)));
    found.removeAll(definition.symbols().inputs());
    return found;
  }

  static List<String> cautions(Definition definition) {
    int[] observed = definition.observed();
    return IntStream.range(0, observed.length)
        .filter(i -> List.of(Op.LOG, Op.LOG10).contains(definition.graph().node(observed[i]).op()))
        .mapToObj(
            i ->
                "The observable "
                    + definition.symbols().observables().get(i).name()
                    + " is a logarithm, and the fit takes its logarithm again. Observables are linear, even where the data are in log10; leave the logarithm out of its line.")
        .toList();
  }
}
