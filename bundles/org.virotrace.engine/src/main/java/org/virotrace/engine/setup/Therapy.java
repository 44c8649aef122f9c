package org.virotrace.engine.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.virotrace.api.InputException;
import org.virotrace.api.Numbers;
import org.virotrace.api.data.Patient;
import org.virotrace.api.model.Constant;
import org.virotrace.api.model.Dosing;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Switches;
import org.virotrace.api.model.Symbols;
import org.virotrace.engine.formulation.Interventions;
import org.virotrace.engine.formulation.Parameters;
import org.virotrace.engine.formulation.Timeline;

/** What a patient's inputs and doses mean for the setting up of a fit. */
final class Therapy {
  /** A therapy that began longer before the first sample is not looked for. */
  private static final double LOOK_BACK = 100;

  private Therapy() {}

  /**
   * The day of the first dose, change of an input or switch from a day on; infinite if none comes.
   */
  static double begins(Configuration configuration, Patient patient, double from) {
    double last = patient.samples().get(patient.samples().size() - 1).time();
    double to =
        Math.max(last, configuration.settings().unlessAuto(CourseOptions.FORECAST).orElse(last));
    return new Interventions(
            configuration.tools().model(),
            configuration.settings(),
            configuration.fixedParameters().constants(),
            from,
            Math.max(from + 1, to))
        .first();
  }

  /** The same for an infection whose day is not known yet. */
  static double begins(Configuration configuration, Patient patient) {
    return begins(configuration, patient, patient.samples().get(0).time() - LOOK_BACK);
  }

  /** Infinite if there is none. */
  static double firstDose(Configuration configuration) {
    return Interventions.amounts(configuration.symbols(), configuration.settings())
        .keySet()
        .stream()
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  static List<String> warnings(Configuration configuration, Patient patient, Timeline timeline) {
    List<String> warnings = new ArrayList<>();
    Symbols symbols = configuration.symbols();
    double first = firstDose(configuration);
    // The data may have been read for another model.
    Predicate<String> absent =
        key ->
            !patient.settings().containsKey(key)
                && !configuration.request().settings().containsKey(key);
    String advice = "; if their file has a column for that, read it again with this model chosen.";
    for (Constant input : symbols.constants()) {
      if (symbols.inputs().contains(input.name()) && absent.test(input.name())) {
        warnings.add(
            "The data give no input "
                + input.name()
                + ", so it is the model's "
                + Numbers.exact(input.value())
                + advice);
      }
    }
    if (symbols.dosing().isPresent() && absent.test(Dosing.SETTING) && Double.isInfinite(first)) {
      warnings.add("The data give no doses, so there are none" + advice);
    }
    if (first < timeline.origin() && timeline.relative(first) < 0) {
      warnings.add(
          "The doses before the model's start on day "
              + Numbers.rounded(timeline.origin(), 4)
              + " are left out; the first is on day "
              + Numbers.exact(first)
              + ".");
    }
    if (timeline.untreated() <= 0 && configuration.tools().model().infection().isPresent()) {
      warnings.add(
          "Therapy has begun by the model's start, so the peak and the other figures of the infection are those of a treated course.");
    }
    return warnings;
  }

  /**
   * The parameters, unless a fitted one moves a switch.
   *
   * @throws InputException if one does
   */
  static Parameters checked(Model model, Parameters parameters) {
    Set<String> timing = model.switches().map(Switches::constants).orElse(Set.of());
    for (Parameters.Free one : parameters.free()) {
      for (int target : one.isStart() ? List.<Integer>of() : one.targets()) {
        String name = model.symbols().constants().get(target).name();
        if (timing.contains(name)) {
          throw new InputException(
              name
                  + " sets the time of a switch, and the gradient would miss how that moves, so it cannot be fitted; fix it, or write the switch smoothly, as in (1 + tanh(4*(t - "
                  + name
                  + ")))/2.");
        }
      }
    }
    return parameters;
  }
}
