package org.virotrace.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Task;
import org.virotrace.workbench.shell.SharedSelection;

class FormTest {
  private final History history = new History(text -> {});
  private final Form form = new Form(null, new SharedSelection(), history);

  @Test
  void anUndoLeavesWhatWasChosenElsewhereSince() {
    form.change("the solver", form.request().withSolver("other"));
    form.set(form.request().withModelSource("model mine"));
    history.undo();
    assertEquals(Request.of(Task.COMPARE).withModelSource("model mine"), form.request());
  }

  @Test
  void theTaskCanBeUndone() {
    form.change("the task", form.request().withTask(Task.TWIN));
    history.undo();
    assertEquals(Task.COMPARE, form.request().task());
  }

  @Test
  void typingIsOneStepUntilARunStarts() {
    form.type("rho", form.request().with("rho", "2"));
    form.type("rho", form.request().with("rho", "20"));
    form.set(form.request().withTask(Task.FIT));
    form.type("rho", form.request());
    form.type("rho", form.request().with("rho", "3"));
    form.type("rho", form.request().with("rho", "30"));
    history.undo();
    assertEquals(Request.of(Task.FIT).with("rho", "20"), form.request());
    history.undo();
    assertEquals(Request.of(Task.FIT), form.request());
  }
}
