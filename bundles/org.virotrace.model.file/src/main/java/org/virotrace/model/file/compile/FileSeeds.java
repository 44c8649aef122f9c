package org.virotrace.model.file.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.virotrace.api.model.Infection;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;
import org.virotrace.model.file.syntax.Op;
import org.virotrace.model.file.syntax.Statement;
import org.virotrace.model.file.syntax.Statement.Kind;
import org.virotrace.model.file.syntax.Statement.Part;

/** The start values that a model file's infection sets, each after those that it uses. */
final class FileSeeds {
  private record Entry(Statement statement, int root) {}

  private final Graph graph;
  private final Symbols symbols;
  private final List<String> states;

  /** By the index of the state. */
  private final Map<Integer, Entry> written = new LinkedHashMap<>();

  private final Map<Integer, Entry> ordered = new LinkedHashMap<>();

  FileSeeds(Definition definition) {
    graph = definition.graph();
    symbols = definition.symbols();
    states = symbols.states().stream().map(State::name).toList();
    for (Statement seed : definition.all(Kind.SEED)) {
      if (!states.contains(seed.id())) {
        throw Scope.unknown(
            seed.name(), "no state", states, "seed one of " + String.join(", ", states));
      }
      int root = definition.scope().build(seed.get(Part.VALUE));
      if (graph.uses(root, Op.CONTROL) || graph.uses(root, Op.TIME)) {
        throw seed.get(Part.VALUE)
            .start()
            .fault(
                "a seed cannot depend on the control or on t; use numbers, constants and other states");
      }
      written.put(states.indexOf(seed.id()), new Entry(seed, root));
    }
    written.keySet().forEach(state -> order(state, new ArrayList<>()));
    checkValues();
  }

  List<Infection.Seed> seeds() {
    return ordered.values().stream()
        .map(
            entry ->
                new Infection.Seed(
                    entry.statement().id(), (constants, state) -> value(entry, constants, state)))
        .toList();
  }

  /** The node of each seeded state's value, by the state's index, in the order of the seeds. */
  Map<Integer, Integer> roots() {
    Map<Integer, Integer> roots = new LinkedHashMap<>();
    ordered.forEach((state, entry) -> roots.put(state, entry.root()));
    return roots;
  }

  private double value(Entry entry, double[] constants, double[] state) {
    return graph.evaluate(
        entry.root(), node -> (node.op() == Op.STATE ? state : constants)[node.first()]);
  }

  private void order(int state, List<Integer> pending) {
    Entry entry = written.get(state);
    if (entry == null || ordered.containsKey(state)) {
      return;
    }
    int again = pending.indexOf(state);
    pending.add(state);
    if (again >= 0) {
      throw entry
          .statement()
          .name()
          .fault(
              "this seed depends on itself, in the cycle "
                  + pending.stream()
                      .skip(again)
                      .map(states::get)
                      .collect(Collectors.joining(" -> "))
                  + "; give one of them as a number");
    }
    graph.variables(entry.root(), Op.STATE).forEach(other -> order(other, pending));
    pending.remove(pending.size() - 1);
    ordered.put(state, entry);
  }

  private void checkValues() {
    double[] start = symbols.defaultStart();
    ordered.forEach(
        (state, entry) -> {
          start[state] = value(entry, symbols.defaultConstants(), start);
          boolean finite = Double.isFinite(start[state]);
          if (!finite || start[state] < 0 && !symbols.states().get(state).signed()) {
            throw entry
                .statement()
                .get(Part.VALUE)
                .start()
                .fault(
                    "with the declared values this seed is "
                        + (finite ? "negative" : "no finite number")
                        + "; correct it, or what it uses");
          }
        });
  }
}
