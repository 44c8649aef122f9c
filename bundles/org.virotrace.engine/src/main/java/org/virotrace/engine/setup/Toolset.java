package org.virotrace.engine.setup;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.virotrace.api.InputException;
import org.virotrace.api.Plugin;
import org.virotrace.api.Settings;
import org.virotrace.api.data.Patient;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Forcing;
import org.virotrace.api.model.Infection;
import org.virotrace.api.model.Model;
import org.virotrace.api.optimizer.Optimizer;
import org.virotrace.api.population.Population;
import org.virotrace.api.population.PopulationPrior;
import org.virotrace.api.refinement.RefinementCriterion;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Task;
import org.virotrace.api.solver.Solver;

/**
 * The plugins that one request uses. A run keeps them to its end, even if they are withdrawn.
 *
 * @param request with every choice made
 * @param calibrator the optimizer that fits the constants under the preset {@code patient}
 * @param criterion null if the mesh is never refined
 * @param learnt the priors of a population, if they replace the model's
 */
public record Toolset(
    Request request,
    Preset preset,
    Model model,
    Solver solver,
    Optimizer optimizer,
    Optimizer calibrator,
    @Nullable RefinementCriterion criterion,
    List<Provider> providers,
    @Nullable LearntPriors learnt) {
  /** The optimizer that calibrates. */
  public static final String GAUSS_NEWTON = "gauss-newton";

  /** The paper's optimizer. */
  public static final String CG = "cg";

  /** Takes the plugins from the registry, but the model from the caller if it was compiled. */
  public static Toolset choose(Request request, Registry registry, @Nullable Model compiled) {
    Preset preset = Preset.of(request);
    Task task = request.task();
    boolean patientFit = preset == Preset.PATIENT && task == Task.FIT;
    Set<Provider> used = new LinkedHashSet<>();
    BiFunction<Provider.Kind, String, Plugin> take =
        (kind, id) -> {
          Registry.Entry entry = registry.find(kind, id);
          used.add(entry.provider());
          return entry.plugin();
        };
    Population population = request.population();
    Model model;
    if (compiled == null) {
      model =
          (Model)
              take.apply(
                  Provider.Kind.MODEL,
                  or(
                      request.model(),
                      population != null && population.prior().modelChecksum().isEmpty()
                          ? population.prior().model()
                          : "hiv-acute"));
    } else {
      model = compiled;
      used.add(describe(compiled));
    }
    if (task != Task.SIMULATE && model.obstacle().isPresent()) {
      throw new InputException(model.obstacle().orElseThrow());
    }
    Solver solver = (Solver) take.apply(Provider.Kind.SOLVER, or(request.solver(), "high-order"));
    Optimizer optimizer =
        (Optimizer)
            take.apply(
                Provider.Kind.OPTIMIZER, or(request.optimizer(), patientFit ? GAUSS_NEWTON : CG));
    boolean calibrates = patientFit || preset == Preset.PATIENT && task == Task.COMPARE;
    Optimizer calibrator =
        calibrates ? (Optimizer) take.apply(Provider.Kind.OPTIMIZER, GAUSS_NEWTON) : optimizer;
    boolean pair = task == Task.COMPARE || task == Task.TWIN;
    boolean adaptive = pair || task == Task.FIT && !patientFit;
    String criterionId =
        or(
            request.criterion(),
            aims(request) ? "newton" : adaptive ? "residual" : Request.NO_CRITERION);
    RefinementCriterion criterion =
        Request.NO_CRITERION.equals(criterionId)
            ? null
            : (RefinementCriterion) take.apply(Provider.Kind.CRITERION, criterionId);
    Request resolved =
        new Request(
            task,
            preset.id(),
            model.id(),
            solver.id(),
            optimizer.id(),
            criterionId,
            model.source().orElse(""),
            request.settings(),
            population);
    return new Toolset(
        resolved,
        preset,
        model,
        solver,
        optimizer,
        calibrator,
        criterion,
        List.copyOf(used),
        population == null ? null : LearntPriors.checked(population.prior(), resolved, model));
  }

  /** The same plugins, under priors that are being learnt. These take in what the user has set. */
  public Toolset under(PopulationPrior priors) {
    Map<String, String> rest = new HashMap<>(request.settings());
    rest.keySet().removeAll(priors.settings().keySet());
    return with(rest, new LearntPriors(priors));
  }

  /** How the patient's infection begins, if the model says so. */
  Optional<Infection> infection(@Nullable Patient patient) {
    LearntPriors priors = learnt;
    return model.infection().map(own -> priors == null ? own : priors.infection(own, patient));
  }

  /** The same plugins, for a request with these settings in place of its own. */
  public Toolset withSettings(Map<String, String> values) {
    return with(values, learnt);
  }

  private Toolset with(Map<String, String> values, @Nullable LearntPriors priors) {
    return new Toolset(
        request.withSettings(values),
        preset,
        model,
        solver,
        optimizer,
        calibrator,
        criterion,
        providers,
        priors);
  }

  /** Whether the request sets a target for the error. */
  static boolean aims(Request request) {
    try {
      return Settings.of(request.settings()).number(Options.TARGET) > 0;
    } catch (InputException e) {
      // A form needs the catalog to mend a wrong value; the configuration refuses it.
      return true;
    }
  }

  private static Provider describe(Model compiled) {
    Bundle bundle = FrameworkUtil.getBundle(compiled.getClass());
    return new Provider(
        Provider.Kind.MODEL,
        compiled.id(),
        compiled.description(),
        bundle == null ? "" : bundle.getSymbolicName(),
        bundle == null ? "" : bundle.getVersion().toString());
  }

  private static String or(String id, String fallback) {
    return id.isEmpty() ? fallback : id;
  }

  /** Whether the task fits a patient's data. */
  boolean fitsPatient() {
    return request.task() == Task.FIT || request.task() == Task.COMPARE;
  }

  /** The model's prescribed functions, where they apply. */
  Optional<Forcing> forcing() {
    return preset == Preset.PAPER && fitsPatient() ? model.forcing() : Optional.empty();
  }

  /** The control, with the bounds that apply unless they are set. */
  Control control() {
    Control usual = model.symbols().control();
    return forcing().map(forcing -> forcing.control(usual)).orElse(usual);
  }
}
