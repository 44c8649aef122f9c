package org.virotrace.sbml;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.Event;
import org.sbml.jsbml.EventAssignment;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Parameter;

/** The events that a model file can hold: at a fixed time, a dose, or a parameter's new value. */
final class TimedEvents {
  /** The one state that takes doses, with their amounts by the model's own time. */
  final Map<String, SortedMap<Double, Double>> doses = new HashMap<>();

  /** The values of parameters from each time on. */
  final Map<String, SortedMap<Double, Double>> steps = new HashMap<>();

  /** The constants whose values stand in those, in place of their names. */
  final Set<String> writtenIn = new LinkedHashSet<>();

  private final Network network;
  private final MathReader math;
  private final Set<String> changed;

  TimedEvents(Model model, Network network, MathReader math) {
    this.network = network;
    this.math = math;
    changed =
        model.getListOfEvents().stream()
            .flatMap(one -> one.getListOfEventAssignments().stream())
            .map(EventAssignment::getVariable)
            .collect(Collectors.toSet());
    for (Event event : model.getListOfEvents()) {
      String name = event.isSetId() ? "the event '" + event.getId() + "'" : "an event";
      if (event.isSetDelay() && number(event.getDelay().getMath()) != 0) {
        throw SbmlImport.unsupported(name + " with a delay");
      }
      double time = time(event, name);
      for (EventAssignment one : event.getListOfEventAssignments()) {
        if (time >= 0 && one.isSetMath()) {
          add(one, time, name);
        }
      }
    }
  }

  /** Negative if it never fires. */
  private double time(Event event, String name) {
    ASTNode trigger = event.isSetTrigger() ? event.getTrigger().getMath() : null;
    if (trigger != null && trigger.getChildCount() == 2) {
      boolean mirrored =
          List.of(ASTNode.Type.RELATIONAL_LT, ASTNode.Type.RELATIONAL_LEQ)
              .contains(trigger.getType());
      boolean strict =
          List.of(ASTNode.Type.RELATIONAL_LT, ASTNode.Type.RELATIONAL_GT)
              .contains(trigger.getType());
      double time = number(trigger.getChild(mirrored ? 0 : 1));
      if ((mirrored || strict || trigger.getType() == ASTNode.Type.RELATIONAL_GEQ)
          && trigger.getChild(mirrored ? 1 : 0).getType() == ASTNode.Type.NAME_TIME
          && !Double.isNaN(time)) {
        boolean already = time < 0 || time == 0 && !strict;
        return !already
            ? time
            : event.getLevel() > 2 && !event.getTrigger().getInitialValue() ? 0 : -1;
      }
    }
    throw SbmlImport.unsupported(
        name + ", which waits for a state, or for a time that is not one number or constant");
  }

  private void add(EventAssignment assignment, double time, String name) {
    String id = assignment.getVariable();
    ASTNode value = assignment.getMath();
    if (network.thing(id) instanceof Parameter
        && network.kind(id) == Network.Kind.CONSTANT
        && !Double.isNaN(number(value))
        && steps.computeIfAbsent(id, key -> new TreeMap<>()).put(time, number(value)) == null) {
      return;
    }
    for (int i = 0;
        value.getType() == ASTNode.Type.PLUS && value.getChildCount() == 2 && i < 2;
        i++) {
      ASTNode own = value.getChild(i);
      double amount = number(value.getChild(1 - i));
      if (own.getType() == ASTNode.Type.NAME
          && own.getName().equals(id)
          && amount >= 0
          && network.kind(id) == Network.Kind.STATE
          && (doses.isEmpty() || doses.containsKey(id))
          && doses.computeIfAbsent(id, key -> new TreeMap<>()).put(time, amount) == null) {
        return;
      }
    }
    throw SbmlImport.unsupported(
        name
            + ", which neither gives a parameter one fixed value nor adds one to the only dosed state");
  }

  /** Not a number, unless it is one or names a constant that is. */
  private double number(@Nullable ASTNode node) {
    Phrase unknown = Phrase.name("unknown");
    return node == null
        ? Double.NaN
        : math.read(
                node,
                id -> {
                  if (network.kind(id) != Network.Kind.CONSTANT || changed.contains(id)) {
                    return unknown;
                  }
                  writtenIn.add(id);
                  return network.start(id, other -> unknown);
                },
                unknown)
            .value()
            .orElse(Double.NaN);
  }
}
