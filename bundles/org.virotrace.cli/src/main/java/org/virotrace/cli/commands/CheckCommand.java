package org.virotrace.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.virotrace.api.Doubles;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.RunException;
import org.virotrace.api.run.Task;
import org.virotrace.api.run.TaylorTest;
import org.virotrace.cli.CommandContext;
import org.virotrace.cli.Exit;
import org.virotrace.cli.options.ProblemOptions;
import org.virotrace.cli.options.TableOutput;
import org.virotrace.cli.terminal.Terminal;
import org.virotrace.results.tables.ResultTable;
import org.virotrace.results.tables.TableCell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Test the gradient of a model and solver by the Taylor test.",
    footerHeading = Usage.EXAMPLES,
    footer = {"  virotrace check", "  virotrace check --model my.model --solver implicit-euler"})
final class CheckCommand implements Callable<Integer> {
  private final CommandContext context;

  @Mixin ProblemOptions problem = new ProblemOptions();
  @Mixin TableOutput output = new TableOutput();

  CheckCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    Request request = problem.request(context, Task.CHECK, Map.of());
    TaylorTest test = context.engine().check(request);
    List<List<TableCell>> rows = new ArrayList<>();
    for (int i = 0; i < test.steps().size(); i++) {
      double order =
          i == 0 ? Double.NaN : logRatio(test.remainders(), i) / logRatio(test.steps(), i);
      rows.add(
          List.of(
              TableCell.of(test.steps().get(i), 3),
              TableCell.of(test.remainders().get(i), 3),
              Double.isFinite(order) ? TableCell.fixed(order, 2) : TableCell.EMPTY));
    }
    ResultTable table = new ResultTable(List.of("step", "remainder", "order"), rows);
    Terminal terminal = context.terminal();
    String order =
        "The Taylor test of model "
            + request.model()
            + " with solver "
            + request.solver()
            + (test.passed() ? " passed" : " failed")
            + " with order "
            + TableCell.fixed(test.order(), 2).shown();
    output.deliver(terminal, "check", table, () -> terminal.table(table));
    if (!test.passed()) {
      throw new RunException(
          order + " where 2 is right; check the model's derivatives against its equations.");
    }
    if (!output.json()) {
      terminal.line(order + ".");
    }
    return Exit.DONE;
  }

  private static double logRatio(Doubles values, int index) {
    return Math.log(values.get(index) / values.get(index - 1));
  }
}
