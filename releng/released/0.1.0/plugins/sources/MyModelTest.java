package org.example.mymodel;

import org.virotrace.api.model.Model;
import org.virotrace.testkit.ModelContract;

class MyModelTest extends ModelContract {
  @Override
  protected Model plugin() {
    return new MyModel();
  }
}
