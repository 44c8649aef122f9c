package org.virotrace.viewer.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.population.Population;
import org.virotrace.api.run.Run;
import org.virotrace.charts.Figure;
import org.virotrace.charts.PopulationFigure;
import org.virotrace.charts.panel.Panel;
import org.virotrace.charts.panel.Scale;
import org.virotrace.results.Populations;
import org.virotrace.results.format.PopulationFile;
import org.virotrace.results.tables.PopulationTable;
import org.virotrace.results.tables.ResultTable;
import org.virotrace.viewer.Exports;
import org.virotrace.viewer.Reports;
import org.virotrace.viewer.Session;
import org.virotrace.viewer.figure.FigurePane;
import org.virotrace.viewer.figure.Sheets;
import org.virotrace.viewer.workspace.RunSlot;
import org.virotrace.workbench.View;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Widgets;

/** What was learnt from a cohort: the groups' curves, the contrasts and the checks. */
@Component
public final class PopulationView implements View {
  private static final List<PopulationFigure> FIGURES = List.of(PopulationFigure.values());

  private final Session session;

  @Activate
  public PopulationView(@Reference Session session) {
    this.session = session;
  }

  @Override
  public String id() {
    return "population";
  }

  @Override
  public String title() {
    return "Population";
  }

  @Override
  public JComponent create() {
    return new Content().panel;
  }

  private final class Content {
    private final JPanel panel = new JPanel();
    private final JComboBox<String> which =
        Widgets.choice(
            "Population figure",
            FIGURES.stream().map(PopulationFigure::title).toList(),
            FIGURES.get(0).title());
    private final JButton use =
        Widgets.button("Use for Next Fits", () -> session.form().use(population()));
    private final Sheets sheets = new Sheets(session.workbench(), 6);
    private final FigurePane figure;
    private final JPanel both;
    private @Nullable Population shown;
    private @Nullable Population inForm;
    private List<Run> runs = List.of();

    Content() {
      Exports exports = new Exports(session.workbench());
      JButton save =
          Widgets.button(
              "Save Population...",
              () -> {
                Population population = population();
                exports.save(
                    "Population",
                    "population",
                    "json",
                    file -> PopulationFile.write(file, population));
              });
      figure = new FigurePane(session.workbench(), which, use, save);
      both = sheets.under(figure);
      which.addActionListener(event -> draw());
      session
          .reports()
          .offer(
              id(),
              () ->
                  both.isShowing() && !runs.isEmpty()
                      ? Optional.of(new Reports.Subject(runs, List.of()))
                      : Optional.empty());
      session.watch(panel, () -> update(false));
      session.workspace().changes().watch(panel, () -> update(false));
      session.form().changes().watch(panel, () -> update(true));
    }

    private Population population() {
      return Objects.requireNonNull(shown);
    }

    /**
     * One that has just been put in the form comes first; then that of the chosen runs, or of their
     * patients.
     */
    private Optional<Population> wanted(boolean formChanged) {
      Population form = session.form().request().population();
      boolean fresh = !Objects.equals(form, inForm);
      inForm = form;
      List<Run> own =
          new ArrayList<>(
              session.patients().stream()
                  .flatMap(one -> session.workspace().slotsOf(one).stream())
                  .map(RunSlot::run)
                  .toList());
      Collections.reverse(own);
      return Stream.of(
              Stream.ofNullable(fresh ? form : formChanged ? shown : null),
              Populations.of(session.runs()).stream(),
              Populations.of(own).stream(),
              Stream.ofNullable(form))
          .flatMap(all -> all)
          .findFirst();
    }

    private void update(boolean formChanged) {
      Optional<Population> wanted = wanted(formChanged);
      if (session.learning().isBusy() || wanted.isEmpty()) {
        shown = null;
        Widgets.fill(panel, nothing());
        return;
      }
      Population population = wanted.get();
      List<Run> under =
          Populations.runs(
              population, session.workspace().slots().stream().map(RunSlot::run).toList());
      use.setEnabled(!Objects.equals(population, inForm));
      if (!Objects.equals(population, shown) || !under.equals(runs)) {
        shown = population;
        runs = under;
        draw();
        list(population);
      }
      Widgets.fill(panel, both);
    }

    private JComponent nothing() {
      if (session.learning().isBusy()) {
        return Widgets.empty(
            "Learning",
            "Progress shows how far it has come. Every patient is then fitted under what was learnt.");
      }
      JButton learn = Widgets.button("Learn a Population", session.learning()::fromFile);
      learn.setEnabled(!session.patients().isEmpty());
      return RunView.offer(
          learn,
          "No population yet",
          "It learns the priors from all patients of the chosen file, and compares their groups. Give a column the role group when you open the file.");
    }

    private void draw() {
      PopulationFigure kind = FIGURES.get(which.getSelectedIndex());
      List<Panel> panels = kind.panels(population(), runs);
      figure.show(
          Figure.grid(
              kind.title(),
              panels.isEmpty()
                  ? List.of(
                      Panel.of(
                          "No fit under this population has samples to show",
                          Scale.TIME,
                          Scale.TIME,
                          List.of()))
                  : panels,
              2));
      sheets.conclude(
          List.of(
              kind == PopulationFigure.MEANS
                  ? PopulationTable.sentence(population()) + " " + kind.caption()
                  : kind.caption()));
    }

    private void list(Population population) {
      List<Sheets.Sheet> all = new ArrayList<>();
      for (PopulationTable kind : PopulationTable.values()) {
        ResultTable table = kind.of(population);
        if (!table.rows().isEmpty()) {
          // Where there are groups, their differences are what was asked.
          all.add(
              kind == PopulationTable.CONTRASTS ? 0 : all.size(),
              sheets.table(kind.title(), kind.caption(), () -> table));
        }
      }
      all.addAll(Sheets.notes("Warnings", Glyph.WARNING, population.warnings()));
      sheets.show(all);
    }
  }
}
