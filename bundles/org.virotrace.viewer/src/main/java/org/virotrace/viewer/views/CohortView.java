package org.virotrace.viewer.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.data.Patient;
import org.virotrace.api.run.Run;
import org.virotrace.charts.Figure;
import org.virotrace.charts.plot.CohortPlot;
import org.virotrace.io.Edits;
import org.virotrace.results.Failure;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;
import org.virotrace.results.Verdict;
import org.virotrace.results.tables.Captions;
import org.virotrace.results.tables.ResultTable;
import org.virotrace.results.tables.RunTables;
import org.virotrace.viewer.Exports;
import org.virotrace.viewer.Reports;
import org.virotrace.viewer.Session;
import org.virotrace.viewer.figure.FigurePane;
import org.virotrace.viewer.figure.Sheets;
import org.virotrace.viewer.workspace.Dataset;
import org.virotrace.viewer.workspace.Workspace;
import org.virotrace.workbench.View;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.SortableTable;
import org.virotrace.workbench.ui.Widgets;

/** All patients of a file: their controls with the median, and a table that sorts. */
@Component
public final class CohortView implements View {
  private static final String PATIENTS = "Patients";

  private final Session session;

  @Activate
  public CohortView(@Reference Session session) {
    this.session = session;
  }

  @Override
  public String id() {
    return "cohort";
  }

  @Override
  public String title() {
    return "Cohort";
  }

  @Override
  public JComponent create() {
    return new Content().panel;
  }

  private final class Content {
    private final JPanel panel = new JPanel();
    private final JComboBox<String> which = Widgets.choice("Cohort", List.of(), "");
    private final JCheckBox aligned =
        Widgets.named(new JCheckBox("Since infection", true), "Since infection");
    private final Sheets sheets = new Sheets(session.workbench(), 12);
    private final FigurePane figure;
    private final JPanel both;
    private List<List<Run>> cohorts = List.of();
    private List<Run> runs = List.of();

    private List<Failure> failures = List.of();
    private Map<String, Patient> patients = Map.of();

    Content() {
      Exports exports = new Exports(session.workbench());
      figure =
          new FigurePane(
              session.workbench(),
              which,
              aligned,
              Widgets.button(
                  "Report...", () -> session.reports().write(new Reports.Subject(runs, failures))),
              Widgets.button("Summary CSV...", () -> exports.summary(runs, failures)));
      both = sheets.under(figure);
      session
          .reports()
          .offer(
              id(),
              () ->
                  both.isShowing()
                      ? Optional.of(new Reports.Subject(runs, failures))
                      : Optional.empty());
      which.addActionListener(event -> show(cohorts.get(which.getSelectedIndex())));
      SortableTable<Integer> grid = sheets.grid(PATIENTS).grid();
      grid.onSelect(() -> highlight(grid.selected().stream().map(runs::get).toList()));
      aligned.addActionListener(
          event -> highlight(grid.selected().stream().map(runs::get).toList()));
      grid.onOpen(
          () -> {
            List<Run> chosen = grid.selected().stream().map(runs::get).toList();
            if (!chosen.isEmpty()) {
              session.choose(chosen);
              session.workbench().show(chosen.size() > 1 ? "comparison" : "reconstruction");
            }
          });
      session.watch(panel, this::update);
      session.workspace().changes().watch(panel, this::update);
    }

    private void update() {
      Optional<Dataset> dataset =
          session.patients().stream()
              .findFirst()
              .flatMap(patient -> session.workspace().datasetOf(patient.origin()));
      if (dataset.isEmpty()) {
        Widgets.fill(panel, RunView.nothing(session));
        return;
      }
      List<List<Run>> groups = session.workspace().cohorts(dataset.get());
      patients =
          dataset.get().patients().stream().collect(Collectors.toMap(Patient::id, one -> one));
      List<Failure> failed = session.runner().failures(dataset.get().origin());
      if (groups.stream().allMatch(group -> group.size() < 2)) {
        boolean busy =
            session.patients().size() > 1 && session.runner().isBusyWith(session.patients().get(0));
        Widgets.fill(
            panel,
            busy
                ? Widgets.empty("Working", "Patients appear here as their fits end.")
                : Widgets.empty(
                    "No cohort yet",
                    failed.isEmpty()
                        ? "Press Fit All to fit every patient of this file, or open a file of your own."
                        : RunText.count(failed.size(), "patient")
                            + " could not be fitted. Messages says why."));
        return;
      }
      offer(
          groups.stream().filter(group -> group.size() > 1).toList(),
          failed,
          session.workspace().title(dataset.get()));
      Widgets.fill(panel, both);
    }

    /** Lists the ways in which the patients were run, and shows that of the chosen run. */
    private void offer(List<List<Run>> groups, List<Failure> failed, String title) {
      List<List<Run>> all = new ArrayList<>(groups);
      List<String> names = new ArrayList<>();

      for (List<Run> group : groups) {
        names.add(
            title
                + ": "
                + session.names().way(group.get(0), false)
                + ", "
                + group.size()
                + " patients");
      }
      List<Run> together = groups.stream().flatMap(List::stream).toList();
      if (groups.size() > 1 && RunQueries.byVariant(together).size() == groups.size()) {
        all.add(together);
        names.add(title + ": all of these together");
      }
      int index =
          IntStream.range(0, groups.size())
              .filter(
                  i ->
                      session.runs().stream()
                          .limit(Session.SIDE_BY_SIDE)
                          .anyMatch(groups.get(i)::contains))
              .findFirst()
              .orElse(0);
      // Showing it again would lose the rows that the user has marked.
      boolean same = all.equals(cohorts) && failed.equals(failures) && runs.equals(all.get(index));
      cohorts = all;
      failures = failed;
      if (!same) {
        DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>();
        for (String name : names) {
          model.addElement(model.getIndexOf(name) < 0 ? name : name + " #" + (model.getSize() + 1));
        }
        model.setSelectedItem(model.getElementAt(index));
        which.setModel(model);
        RunChooser.fitToolbar(which);
        show(all.get(index));
      } else {
        conclude();
      }
    }

    /**
     * Draws the marked runs over the faint curves of all, each in the panel of its model and
     * method.
     */
    private void highlight(List<Run> marked) {
      List<Run> few = marked.stream().limit(Session.SIDE_BY_SIDE).toList();
      figure.show(new Figure("Cohort", Figure.cohort(runs, aligned.isSelected(), few).rows()));
    }

    private void show(List<Run> shown) {
      runs = shown;
      aligned.setEnabled(CohortPlot.canAlign(shown));
      highlight(List.of());
      List<Sheets.Sheet> all = new ArrayList<>();
      ResultTable table = RunTables.cohort(shown);
      all.add(
          sheets.table(
              PATIENTS,
              table.withKey(
                  "Click a heading to sort, a row to find its curve; double-click to open it."),
              () -> table));
      all.add(sheets.table("Medians", Captions.MEDIANS, () -> RunTables.medians(shown)));
      if (RunQueries.severalModels(shown)) {
        all.add(sheets.table("Models", Captions.MODELS, () -> RunTables.modelsPooled(shown)));
      }
      if (shown.stream().anyMatch(run -> RunQueries.validation(run).isPresent())) {
        all.add(
            sheets.table(
                "Cross-validation",
                Captions.CROSS_VALIDATION,
                () -> RunTables.crossValidationPooled(shown)));
      }
      all.addAll(
          Sheets.notes(
              "Not fitted",
              Glyph.ERROR,
              failures.stream()
                  .map(failure -> "Patient " + failure.patient() + ": " + failure.reason())
                  .toList()));
      all.addAll(
          Sheets.notes(
              "Warnings",
              Glyph.WARNING,
              shown.stream()
                  .flatMap(
                      run ->
                          run.warnings().stream().map(text -> RunText.subject(run) + ": " + text))
                  .distinct()
                  .toList()));
      sheets.show(all);
      conclude();
    }

    private void conclude() {
      List<String> sentences = new ArrayList<>(Verdict.sentences(runs));

      List<String> outdated =
          runs.stream()
              .filter(run -> !Workspace.isOn(run, patients.getOrDefault(run.patient(), run.data())))
              .map(Run::patient)
              .distinct()
              .toList();
      List<String> edited =
          runs.stream()
              .filter(run -> !Edits.of(run).isEmpty())
              .map(Run::patient)
              .distinct()
              .toList();
      if (!edited.isEmpty()) {
        sentences.add("Fitted with edits: " + RunText.some(edited) + ".");
      }
      if (!outdated.isEmpty()) {
        sentences.add(
            "Samples have been edited since the fit of " + RunText.some(outdated) + "; fit again.");
      }
      sheets.conclude(sentences);
    }
  }
}
