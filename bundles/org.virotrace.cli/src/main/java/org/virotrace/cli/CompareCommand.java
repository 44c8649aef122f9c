package org.virotrace.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "compare",
    description = {
      "Run CGA and ACGA on the same problem, and show fit, unknowns and work.",
      "Give --model twice to compare two models instead, by marginal likelihood and leave-one-out error."
    },
    footerHeading = Usage.EXAMPLES,
    footer = {
      "  virotrace compare --preset paper",
      "  virotrace compare visits.csv --patient 7 --criterion jump --out results",
      "  virotrace compare --patient 1 --model hiv-acute --model hiv-eclipse"
    })
final class CompareCommand implements Callable<Integer> {
  private final Context context;

  @Mixin DataOptions data = new DataOptions();
  @Mixin ProblemOptions problem = new ProblemOptions();
  @Mixin InferenceOptions inference = new InferenceOptions();
  @Mixin OutputOptions output = new OutputOptions();

  CompareCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    try (Batch batch = new Batch(context, output)) {
      boolean models = problem.models.size() > 1;
      List<Request> requests =
          problem.requests(context, models ? Task.FIT : Task.COMPARE, inference.settings());
      return batch.run(
          "compare", data, models ? requests.stream().map(this::validated).toList() : requests);
    }
  }

  /** With cross-validation, where the preset has it and the user did not decide. */
  private Request validated(Request request) {
    String key = InferenceOptions.CROSS_VALIDATE;
    return request.settings().containsKey(key)
            || !ProblemOptions.keys(context, request).contains(key)
        ? request
        : context.engine().resolve(request.with(key, "true"));
  }
}
