package org.virotrace.viewer.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.JComponent;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.run.Run;
import org.virotrace.charts.Plot;
import org.virotrace.results.Cell;
import org.virotrace.results.Table;
import org.virotrace.results.Views;
import org.virotrace.viewer.Session;
import org.virotrace.viewer.figure.PlotPane;
import org.virotrace.viewer.figure.Sheets;
import org.virotrace.workbench.View;

/** One run: the control and the fit with their bands, and its record. */
@Component(service = View.class)
public final class ReconstructionView extends OneRunView {

  @Activate
  public ReconstructionView(@Reference Session session) {
    super(session, "Reconstruction");
  }

  @Override
  OneRun around(JComponent list) {
    PlotPane plots = new PlotPane(session().workbench(), Plot::isMain, false, list);
    Sheets sheets = new Sheets(session().workbench(), 8);
    return new OneRun(
        sheets.under(plots.component()),
        run -> {
          List<Run> one = List.of(run);
          plots.show(one);
          List<Sheets.Sheet> all = new ArrayList<>();
          all.add(sheets.table("Fit and work", run.reason(), () -> Views.overview(one)));
          all.add(sheets.table("Samples", "", () -> Views.samples(one)));
          all.add(
              sheets.table(
                  "Record",
                  "Every choice and setting of this run, and its plugins.",
                  () -> record(run)));
          all.addAll(Sheets.warnings(one));
          sheets.show(all);
        });
  }

  private static Table record(Run run) {
    List<List<Cell>> rows = new ArrayList<>();
    BiConsumer<String, String> add =
        (name, value) -> rows.add(List.of(Cell.of(name), Cell.of(value)));
    add.accept("Data", run.origin().name());
    Views.choices(run).forEach(add);
    run.plugins()
        .forEach(
            plugin ->
                add.accept("Plugin " + plugin.id(), plugin.bundle() + " " + plugin.version()));
    return new Table(List.of("Name", "Value"), rows);
  }
}
