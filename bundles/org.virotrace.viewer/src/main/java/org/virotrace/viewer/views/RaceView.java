package org.virotrace.viewer.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Race;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Task;
import org.virotrace.charts.RacePlot;
import org.virotrace.report.RacePage;
import org.virotrace.results.tables.RaceTables;
import org.virotrace.viewer.Exports;
import org.virotrace.viewer.JobMonitor;
import org.virotrace.viewer.Session;
import org.virotrace.viewer.figure.FigurePane;
import org.virotrace.viewer.figure.Sheets;
import org.virotrace.workbench.Command;
import org.virotrace.workbench.Commands;
import org.virotrace.workbench.Job;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.Signal;
import org.virotrace.workbench.View;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Widgets;

/** Starts the race of criteria, and shows the latest one's plots and ranking. */
@Component(service = {View.class, Commands.class})
public final class RaceView implements View, Commands {
  private static final String RACE = "Race the Criteria";
  private static final List<String> ERRORS = List.of("Mesh's error", "True error");

  private final Session session;
  private final Signal changes = new Signal();
  private @Nullable Race latest;
  private @Nullable Job running;

  @Activate
  public RaceView(@Reference Session session) {
    this.session = session;
  }

  @Deactivate
  void stop() {
    SwingUtilities.invokeLater(
        () -> {
          Job job = running;
          if (job != null) {
            job.cancel();
          }
        });
  }

  @Override
  public String id() {
    return "race";
  }

  @Override
  public String title() {
    return "Race";
  }

  @Override
  public List<Command> commands() {
    return List.of(Command.of("Run", 30, RACE, this::start).enabledWhen(() -> running == null));
  }

  @Override
  public JComponent create() {
    JButton again = Widgets.button("Race Again", this::start);
    JComboBox<String> truth = Widgets.choice("Truth", List.of(), "");
    JComboBox<String> error = Widgets.choice("Error", ERRORS, ERRORS.get(0));
    error.setToolTipText(Widgets.tip(RaceTables.ERRORS));
    List.of(truth, error).forEach(box -> box.addActionListener(event -> changes.fire()));
    FigurePane figure =
        new FigurePane(
            session.workbench(), truth, error, again, Widgets.button("Save Page...", this::export));
    Sheets sheets = new Sheets(session.workbench(), 6);
    JComponent results = sheets.under(figure);
    JPanel panel = new JPanel();
    changes.watch(
        panel,
        () -> {
          Race race = latest;
          again.setEnabled(running == null);
          if (race != null) {
            // Every race has the same truths.
            race.heats().stream()
                .skip(truth.getItemCount())
                .map(Race.Heat::name)
                .forEach(truth::addItem);
            figure.show(
                RacePlot.of(
                    race.heats().get(truth.getSelectedIndex()), error.getSelectedIndex() > 0));
            sheets.show(sheets(sheets, race));
          }
          Widgets.fill(panel, race == null ? nothing() : results);
        });
    return panel;
  }

  private JComponent nothing() {
    if (running != null) {
      return Widgets.empty("Racing", "The plots and the ranking appear when all have finished.");
    }
    return RunView.offer(
        Widgets.button(RACE, this::start),
        "No race yet",
        "It runs every criterion in service and the uniform mesh on six known controls, with the choices in Settings.");
  }

  private static List<Sheets.Sheet> sheets(Sheets sheets, Race race) {
    List<Sheets.Sheet> all = new ArrayList<>();
    all.add(sheets.table("Ranking", RaceTables.rule(race), () -> RaceTables.ranking(race)));
    all.addAll(Sheets.notes("Wins and losses", Glyph.INFO, RaceTables.verdict(race)));
    all.add(sheets.table("By truth", RaceTables.ERRORS, () -> RaceTables.scores(race)));
    all.add(sheets.table("Truths", RaceTables.TRUTHS, () -> RaceTables.truths(race)));
    all.addAll(Sheets.notes("Warnings", Glyph.WARNING, RaceTables.warnings(race)));
    return all;
  }

  private void export() {
    Race race = Objects.requireNonNull(latest);
    new Exports(session.workbench())
        .save("Page", "suite", "html", file -> RacePage.write(race, file));
  }

  private void start() {
    Request typed =
        session.form().request().withTask(Task.TWIN).withPreset("").withPopulation(null);
    session.form().set(typed);
    running = session.start("Racing the criteria", job -> race(typed, job));
    changes.fire();
    session.workbench().show(id());
  }

  private void race(Request typed, Job job) {

    try {
      Request request = applicable(typed);
      Race race =
          JobMonitor.onAllCores(job, monitor -> session.engine().race(request, List.of(), monitor));
      SwingUtilities.invokeLater(() -> latest = race);
      session.workbench().report(Severity.INFO, String.join(" ", RaceTables.verdict(race)));
      RaceTables.warnings(race).forEach(text -> session.workbench().report(Severity.WARNING, text));
    } catch (CancellationException e) {
      session.workbench().report(Severity.INFO, "The race was cancelled.");
    } finally {

      SwingUtilities.invokeLater(
          () -> {
            running = null;
            changes.fire();
          });
    }
  }

  /** With the form's values for every criterion, and not only for the chosen one. */
  private Request applicable(Request typed) {
    Map<String, String> values = new HashMap<>();
    for (Provider plugin : session.engine().providers()) {
      if (plugin.kind() == Provider.Kind.CRITERION) {
        try {
          values.putAll(session.form().applicable(typed.withCriterion(plugin.id())).settings());
        } catch (InputException e) {
          // The race reports it, and goes on if only this criterion is at fault.
        }
      }
    }
    return typed.withSettings(values);
  }
}
