package org.virotrace.viewer.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.charts.plot.Plot;
import org.virotrace.io.Edits;
import org.virotrace.results.RunNotices;
import org.virotrace.results.RunQueries;
import org.virotrace.results.tables.ResultTable;
import org.virotrace.results.tables.RunTables;
import org.virotrace.results.tables.TableCell;
import org.virotrace.viewer.Session;
import org.virotrace.viewer.figure.PlotPane;
import org.virotrace.viewer.figure.Sheets;
import org.virotrace.workbench.View;
import org.virotrace.workbench.ui.Widgets;

/** One run: the control and the fit with their bands, and its record. */
@Component(service = View.class)
public final class ReconstructionView extends OneRunView {

  @Activate
  public ReconstructionView(@Reference Session session) {
    super(session, "Reconstruction");
  }

  @Override
  OneRun around(JComponent list) {
    JButton over = Widgets.named(new JButton("Lay Over..."), "Lay over");
    over.setToolTipText(
        "Lays another measured series of the file, such as CD8 counts, over the control");
    PlotPane plots =
        new PlotPane(session().workbench(), ReconstructionView::usual, false, list, over);
    List<Run> shown = new ArrayList<>();
    over.addActionListener(
        event -> new SeriesChooser(session(), shown.get(0), plots::layOver).ask());
    plots.component().offer(aim -> SampleActions.items(session(), shown, aim));
    Sheets sheets = new Sheets(session().workbench(), 8);
    return new OneRun(
        sheets.under(plots.component()),
        run -> {
          List<Run> one = List.of(run);
          shown.clear();
          shown.add(run);
          over.setVisible(!run.origin().sha256().isEmpty() && run.request().task() != Task.TWIN);
          plots.show(one);
          List<Sheets.Sheet> all = new ArrayList<>();
          all.add(
              sheets.table(
                  "Fit and work",
                  run.trusted() ? run.reason() : RunNotices.distrust(run),
                  () -> RunTables.overview(one)));
          all.add(sheets.table("Samples", "", () -> RunTables.samples(one)));
          all.add(
              sheets.table(
                  "Record",
                  "Every choice and setting of this run, and its plugins.",
                  () -> record(run)));
          all.addAll(Sheets.notices(one));
          sheets.show(all);
          sheets.conclude(RunLabels.notes(one));
        });
  }

  /** Four plots fill the view, so the relative control takes the place of the mesh. */
  private static List<Plot> usual(List<Run> runs) {
    boolean relative = runs.stream().anyMatch(RunQueries::hasRelativeControl);
    return Plot.telling(runs).stream()
        .filter(plot -> !relative || plot.kind() != Plot.Kind.CELL_WIDTHS)
        .toList();
  }

  private static ResultTable record(Run run) {
    List<List<TableCell>> rows = new ArrayList<>();
    BiConsumer<String, String> add =
        (name, value) -> rows.add(List.of(TableCell.of(name), TableCell.of(value)));
    add.accept("Data", String.join(" and ", run.origin().names()));
    Edits.of(run).forEach(edit -> add.accept("Edit", edit.text()));
    RunTables.choices(run).forEach(add);
    run.plugins()
        .forEach(
            plugin ->
                add.accept("Plugin " + plugin.id(), plugin.bundle() + " " + plugin.version()));
    return new ResultTable(List.of("Name", "Value"), rows);
  }
}
