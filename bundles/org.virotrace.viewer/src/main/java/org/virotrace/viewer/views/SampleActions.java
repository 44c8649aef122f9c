package org.virotrace.viewer.views;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JMenuItem;
import javax.swing.JTextField;
import org.jfree.data.Range;
import org.virotrace.api.Numbers;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.io.Edit;
import org.virotrace.io.Edits;
import org.virotrace.results.RunText;
import org.virotrace.viewer.Session;
import org.virotrace.viewer.figure.FigurePane;
import org.virotrace.workbench.ui.Dialogs;
import org.virotrace.workbench.ui.Widgets;

/** What can be done to a patient's samples, from a table or a chart. */
record SampleActions(Session session, Patient patient) {
  static String value(Sample sample) {
    return RunText.sign(sample) + Numbers.rounded(sample.value(), 7);
  }

  private static String words(Edits.Entry entry) {
    return entry.read().observable() + " on Day " + RunText.number(entry.read().time(), 6);
  }

  void leaveOut(List<Edits.Entry> entries) {
    session.editing().set(patient, entries, Edit.OMIT);
  }

  void putBack(List<Edits.Entry> entries) {
    session.editing().set(patient, entries, "");
  }

  void correct(Edits.Entry entry) {
    JTextField value =
        Widgets.named(new JTextField(value(entry.now().orElse(entry.read())), 12), "Value");
    Dialogs.form(
        session.workbench().window(),
        "Correct " + words(entry),
        "The file has "
            + value(entry.read())
            + ". Give a number that is no logarithm, or a limit such as <50.",
        "Correct",
        List.of(value),
        () -> session.editing().set(patient, List.of(entry), value.getText().replace(" ", "")));
  }

  /** Asks for them, beginning with these or else with the present ones. */
  void chooseDays(Optional<Range> offered) {
    String[] ends =
        offered
            .map(
                range ->
                    (long) Math.floor(range.getLowerBound())
                        + ":"
                        + (long) Math.ceil(range.getUpperBound()))
            .orElse(session.editing().days(patient))
            .split(":", -1);
    JTextField from = Widgets.named(new JTextField(ends[0], 8), "From day");
    JTextField to = Widgets.named(new JTextField(ends[1], 8), "To day");
    JCheckBox all =
        Widgets.named(new JCheckBox("For all patients of the file"), "For all patients");
    Dialogs.form(
        session.workbench().window(),
        "Days to fit",
        "Samples on other days are left out. An empty field sets no limit.",
        "Keep These Days",
        List.of(from, to, all),
        () ->
            session
                .editing()
                .keepDays(
                    patient,
                    from.getText().strip() + ":" + to.getText().strip(),
                    all.isSelected()));
  }

  /** The menu for a right click on a chart. */
  List<JMenuItem> items(FigurePane.Aim aim) {
    List<JMenuItem> items = new ArrayList<>();
    aim.sample()
        .flatMap(
            point ->
                session.editing().review(patient).stream()
                    .filter(
                        one -> isAt(one.read(), point) || isAt(one.now().orElse(one.read()), point))
                    .findFirst())
        .ifPresent(
            entry -> {
              if (entry.now().isPresent()) {
                items.add(
                    Widgets.item("Leave Out " + words(entry), () -> leaveOut(List.of(entry))));
              }
              if (!entry.now().equals(Optional.of(entry.read()))) {
                items.add(Widgets.item("Put Back " + words(entry), () -> putBack(List.of(entry))));
              }
              items.add(Widgets.item("Correct " + words(entry) + "...", () -> correct(entry)));
            });
    items.add(Widgets.item("Days to Fit...", () -> chooseDays(aim.days())));
    return items;
  }

  private static boolean isAt(Sample sample, Point2D point) {
    return sample.time() == point.getX() && sample.value() == point.getY();
  }

  /** The same on a chart of runs, if they are of one patient whose data are not made up. */
  static List<JMenuItem> items(Session session, List<Run> runs, FigurePane.Aim aim) {
    List<Patient> patients = session.workspace().patientsOf(runs);
    return patients.size() == 1 && runs.get(0).request().task() != Task.TWIN
        ? new SampleActions(session, patients.get(0)).items(aim)
        : List.of();
  }
}
