package org.virotrace.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Task;
import org.virotrace.api.run.Trajectory;
import org.virotrace.io.ControlFiles;
import org.virotrace.results.Cell;
import org.virotrace.results.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description =
        "Solve the model for a given control, and print its states as CSV, one row a day.",
    footerHeading = Usage.EXAMPLES,
    footer = {
      "  virotrace simulate --control 2 --until 100",
      "  virotrace simulate --control control.csv --until 363 --set rho=500 > states.csv"
    })
final class SimulateCommand implements Callable<Integer> {
  private final Context context;

  @Option(
      names = "--control",
      required = true,
      paramLabel = "NUMBER|FILE",
      description = "A constant, or CSV time,value joined by straight lines. Required.")
  String control = "";

  @Option(
      names = "--until",
      required = true,
      paramLabel = "DAYS",
      description = "The last day. Required.")
  String until = "";

  @Mixin ProblemOptions problem = new ProblemOptions();
  @Mixin TableOutput output = new TableOutput();

  SimulateCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    double days = Values.positive("--until", until);
    Request request = problem.request(context, Task.SIMULATE, Map.of());
    Trajectory states = context.engine().simulate(request, curve(), days);
    List<String> columns = new ArrayList<>(List.of("time"));
    columns.addAll(states.series().keySet());
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 0; i < states.time().size(); i++) {
      List<Cell> row = new ArrayList<>(List.of(Cell.exact(states.time().get(i))));
      for (Doubles values : states.series().values()) {
        row.add(Cell.exact(values.get(i)));
      }
      rows.add(row);
    }
    Table table = new Table(columns, rows);
    output.deliver(
        context.terminal(), "simulation", table, () -> context.terminal().write(table.csv()));
    return Commands.DONE;
  }

  private Curve curve() {
    if (Values.isNumber(control)) {
      return Curve.constant(Double.parseDouble(control));
    }
    Path file = Values.path(control);
    if (!Files.exists(file)) {
      throw new InputException(
          "The option --control needs a number or a CSV file of time,value, and '"
              + control
              + "' is neither.");
    }
    return ControlFiles.read(file);
  }
}
