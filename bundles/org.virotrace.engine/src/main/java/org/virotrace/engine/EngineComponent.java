package org.virotrace.engine;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferenceCardinality.OPTIONAL;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.Plugin;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.ModelCompiler;
import org.virotrace.api.optimizer.Optimizer;
import org.virotrace.api.refinement.RefinementCriterion;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Provider;
import org.virotrace.api.solver.Solver;

/** The engine as a service: Declarative Services keeps its registry filled. */
@Component(service = Engine.class, immediate = true)
public final class EngineComponent extends RegistryEngine {
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addModel(Model model, ServiceReference<Model> reference) {
    add(Provider.Kind.MODEL, model, reference);
  }

  void removeModel(Model model) {
    registry().remove(Provider.Kind.MODEL, model);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addSolver(Solver solver, ServiceReference<Solver> reference) {
    add(Provider.Kind.SOLVER, solver, reference);
  }

  void removeSolver(Solver solver) {
    registry().remove(Provider.Kind.SOLVER, solver);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addOptimizer(Optimizer optimizer, ServiceReference<Optimizer> reference) {
    add(Provider.Kind.OPTIMIZER, optimizer, reference);
  }

  void removeOptimizer(Optimizer optimizer) {
    registry().remove(Provider.Kind.OPTIMIZER, optimizer);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addCriterion(
      RefinementCriterion criterion, ServiceReference<RefinementCriterion> reference) {
    add(Provider.Kind.CRITERION, criterion, reference);
  }

  void removeCriterion(RefinementCriterion criterion) {
    registry().remove(Provider.Kind.CRITERION, criterion);
  }

  @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
  void setCompiler(ModelCompiler compiler) {
    offer(compiler);
  }

  void unsetCompiler(ModelCompiler compiler) {
    withdraw(compiler);
  }

  private void add(Provider.Kind kind, Plugin plugin, ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    // Null if the service went away while it was being bound.
    if (bundle != null) {
      registry().add(kind, plugin, bundle.getSymbolicName(), bundle.getVersion().toString());
    }
  }
}
