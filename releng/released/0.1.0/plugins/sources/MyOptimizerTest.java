package org.example.myoptimizer;

import org.virotrace.api.optimizer.Optimizer;
import org.virotrace.testkit.OptimizerContract;

class MyOptimizerTest extends OptimizerContract {
  @Override
  protected Optimizer plugin() {
    return new MyOptimizer();
  }
}
