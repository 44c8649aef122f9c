package org.virotrace.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JTextField;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.results.RunText;
import org.virotrace.viewer.workspace.RunSlot;
import org.virotrace.workbench.Command;
import org.virotrace.workbench.Commands;
import org.virotrace.workbench.ui.Dialogs;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Widgets;

/** The commands on patients and runs. */
@Component(service = {Commands.class, ViewerCommands.class})
public final class ViewerCommands implements Commands {
  private final Session session;

  @Activate
  public ViewerCommands(@Reference Session session) {
    this.session = session;
  }

  @Override
  public List<Command> commands() {
    List<Command> all = new ArrayList<>(onPatients());
    all.addAll(onRuns());
    all.add(Command.of("Run", 30, "Twin Experiment", session.runner()::twin));
    all.add(
        Command.of("Edit", 10, "Undo", session.history()::undo)
            .withShortcut("menu Z")
            .enabledWhen(session.history()::canUndo));
    all.add(
        Command.of(
                "Edit",
                30,
                "Delete Shown Runs",
                () ->
                    session
                        .trash()
                        .delete(List.of(), session.workspace().slotsHolding(session.runs())))
            .enabledWhen(this::hasRuns));
    all.add(Command.of("Edit", 20, "Edit Priors", () -> session.workbench().show("priors")));
    all.add(
        Command.of("Help", 5, "Manual", () -> session.workbench().show("manual"))
            .withShortcut("F1"));
    all.add(
        Command.of(
            "Help",
            5,
            "First Steps",
            () -> {
              session.firstSteps().setShown(true);
              session.workbench().show("comparison");
            }));
    return all;
  }

  /** The commands that start runs for the chosen patients. */
  public List<Command> onPatients() {
    Runner runner = session.runner();
    return Stream.of(
            Command.of(
                    "Run",
                    10,
                    "Compare CGA and ACGA",
                    () -> runner.run(Task.COMPARE, session.patients()))
                .withShortcut("menu K")
                .withButton(Glyph.COMPARE, "Compare"),
            Command.of("Run", 10, "Fit", () -> runner.run(Task.FIT, session.patients()))
                .withShortcut("menu R")
                .withButton(Glyph.RUN, "Fit"),
            Command.of("Run", 10, "Fit All Patients of the File", this::fitAll)
                .withShortcut("menu shift R")
                .withButton(Glyph.COHORT, "Fit All"),
            Command.of("Run", 10, "Learn a Population from the File", session.learning()::fromFile),
            Command.of("Run", 10, "Compare Models...", this::compareModels))
        .map(command -> command.enabledWhen(() -> !session.patients().isEmpty()))
        .toList();
  }

  /** The commands on the chosen runs. */
  public List<Command> onRuns() {
    return List.of(
        Command.of(
                "Run",
                30,
                "Cross-validate",
                () -> session.runner().crossValidate(session.finishedRuns()))
            .enabledWhen(
                () -> hasRuns() && session.finishedRuns().stream().allMatch(Runner::canCheck)),
        Command.of("Edit", 20, "Copy as Command", new CommandCopier(session)::copy)
            .withShortcut("menu shift C")
            .withButton(Glyph.TERMINAL, "Copy as Command")
            .enabledWhen(this::hasSubject),
        Command.of("Edit", 20, "Rename or Add a Note...", this::rename)
            .withShortcut("F2")
            .enabledWhen(() -> session.isReady() && session.finishedRuns().size() == 1),
        Command.of("Edit", 20, "Use This Run's Settings", this::useSettings)
            .enabledWhen(this::hasRuns),
        Command.of(
                "File",
                20,
                "Export Report...",
                () -> session.reports().write(session.reports().subject()))
            .withShortcut("menu E")
            .withButton(Glyph.REPORT, "Report")
            .enabledWhen(this::hasSubject),
        Command.of(
                "File",
                20,
                "Export Result...",
                () -> exports().result(session.reports().subject().runs()))
            .enabledWhen(this::hasSubject),
        Command.of(
                "File",
                20,
                "Export Summary Table...",
                () ->
                    exports()
                        .summary(
                            session.reports().subject().runs(),
                            session.reports().subject().failures()))
            .enabledWhen(this::hasSubject));
  }

  private Exports exports() {
    return new Exports(session.workbench());
  }

  private boolean hasRuns() {
    return !session.finishedRuns().isEmpty();
  }

  private boolean hasSubject() {
    return !session.reports().subject().runs().isEmpty();
  }

  private void fitAll() {
    session
        .workspace()
        .datasetOf(session.patients().get(0).origin())
        .ifPresent(dataset -> session.runner().run(Task.FIT, dataset.patients()));
  }

  private void compareModels() {
    List<Request> models = ModelChooser.ask(session);
    if (!models.isEmpty()) {
      session.runner().compareModels(models, session.patients());
    }
  }

  private void useSettings() {
    List<Run> runs = session.finishedRuns();
    session.form().change("all settings to those of a run", runs.get(runs.size() - 1).request());
    session.workbench().show("settings");
  }

  private void rename() {
    RunSlot slot = session.workspace().slotsHolding(session.finishedRuns()).get(0);
    JTextField name = Widgets.named(new JTextField(slot.run().tag().name(), 30), "Run name");
    JTextField note = Widgets.named(new JTextField(slot.run().tag().note(), 30), "Run note");
    Dialogs.form(
        session.workbench().window(),
        "Rename the run",
        "An empty name gives back the one that says how it was made.",
        "Rename",
        List.of(name, note),
        () ->
            session
                .editing()
                .tag(
                    slot,
                    new Run.Tag(
                        RunText.printable(name.getText()).strip(), note.getText().strip())));
  }
}
