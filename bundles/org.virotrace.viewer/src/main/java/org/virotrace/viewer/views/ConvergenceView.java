package org.virotrace.viewer.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.run.Status;
import org.virotrace.charts.Plot;
import org.virotrace.results.Captions;
import org.virotrace.results.RunText;
import org.virotrace.results.Views;
import org.virotrace.viewer.Session;
import org.virotrace.viewer.figure.PlotPane;
import org.virotrace.viewer.figure.Sheets;
import org.virotrace.workbench.View;
import org.virotrace.workbench.ui.Glyph;

/** How the optimizer and the refinement went. */
@Component(service = View.class)
public final class ConvergenceView extends RunView {
  private static final Set<Plot.Kind> USUAL =
      Set.of(
          Plot.Kind.CONTROL_BY_LEVEL,
          Plot.Kind.OBJECTIVE,
          Plot.Kind.RELATIVE_CHANGE,
          Plot.Kind.GRADIENT_NORM,
          Plot.Kind.RESIDUAL,
          Plot.Kind.RESIDUAL_SUM,
          Plot.Kind.RESIDUAL_NORMS,
          Plot.Kind.INDICATOR,
          Plot.Kind.ERROR_ESTIMATES,
          Plot.Kind.TWIN_ERROR);

  @Activate
  public ConvergenceView(@Reference Session session) {
    super(session, "Convergence");
  }

  @Override
  Content content() {
    PlotPane plots =
        new PlotPane(session().workbench(), plot -> USUAL.contains(plot.kind()), false);
    Sheets sheets = new Sheets(session().workbench(), 8);
    sheets.fold();
    return new Content(
        sheets.under(plots.component()),
        runs -> {
          plots.show(runs);
          List<String> names = RunText.names(runs);
          List<Sheets.Sheet> all = new ArrayList<>();
          all.add(sheets.table("Levels", Captions.LEVELS, () -> Views.levels(runs)));
          all.add(
              sheets.table(
                  "A posteriori estimates",
                  Captions.ERROR_ESTIMATES,
                  () -> Views.errorEstimates(runs)));
          all.addAll(
              Sheets.notes(
                  "Why each stopped",
                  Glyph.INFO,
                  IntStream.range(0, runs.size())
                      .filter(i -> runs.get(i).status() != Status.RUNNING)
                      .mapToObj(
                          i ->
                              RunText.flagged(names.get(i), runs.get(i))
                                  + ": "
                                  + runs.get(i).reason())
                      .toList()));
          sheets.show(all);
        });
  }
}
