package org.virotrace.viewer.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.InputException;
import org.virotrace.api.Numbers;
import org.virotrace.api.data.Patient;
import org.virotrace.api.run.Assumption;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.RunException;
import org.virotrace.api.run.Task;
import org.virotrace.results.RunText;
import org.virotrace.results.tables.ResultTable;
import org.virotrace.results.tables.TableCell;
import org.virotrace.viewer.Session;
import org.virotrace.viewer.figure.TableGrid;
import org.virotrace.workbench.View;
import org.virotrace.workbench.ui.Dialogs;
import org.virotrace.workbench.ui.Widgets;

/**
 * What the next fit assumes of each constant and start value, in real numbers, and a way to change
 * it.
 */
@Component
public final class PriorsView implements View {
  private final Session session;

  @Activate
  public PriorsView(@Reference Session session) {
    this.session = session;
  }

  @Override
  public String id() {
    return "priors";
  }

  @Override
  public String title() {
    return "Priors";
  }

  @Override
  public JComponent create() {
    return new Content().panel;
  }

  /** For the first of the chosen patients, since a prior may be centred on their samples. */
  static List<Assumption> assumptions(Session session) {
    Request request = session.form().request();
    return session.patients().stream()
        .limit(1)
        .flatMap(
            patient ->
                session
                    .engine()
                    .assumptions(
                        session
                            .form()
                            .applicable(
                                request.task() == Task.TWIN ? request.withTask(Task.FIT) : request),
                        patient)
                    .stream())
        .toList();
  }

  private final class Content {
    private final JPanel panel =
        new JPanel(new MigLayout("fill, wrap, insets 6 12 12 12", "[grow, fill]"));
    private final JTextArea advice = Widgets.paragraph("");
    private final TableGrid table = new TableGrid("Priors", session.workbench(), 30);
    private final JButton change = Widgets.button("Change...", () -> change(marked().get(0)));
    private final JButton reset =
        Widgets.button("Back to the Model's", () -> marked().forEach(one -> set(one, Map.of())));
    private final JPanel holder = new JPanel();
    private List<Assumption> rows = List.of();

    Content() {
      advice.setFocusable(false);
      panel.add(advice, "w 0:0:");
      panel.add(change, "split 2, grow 0");
      panel.add(reset, "grow 0, gapright push");
      panel.add(holder, "push, grow, w 0:0:, h 0:0:");
      table.grid().onSelect(this::enable);
      table.grid().onOpen(change::doClick);
      session.form().changes().watch(panel, this::update);
      session.providers().watch(panel, this::update);
      session.workbench().selection().changes(Patient.class).watch(panel, this::update);
    }

    private List<Assumption> marked() {
      return table.grid().selected().stream()
          .filter(row -> row < rows.size())
          .map(rows::get)
          .toList();
    }

    private void enable() {
      change.setEnabled(marked().size() == 1);
      reset.setEnabled(marked().stream().anyMatch(this::isSet));
    }

    private boolean isSet(Assumption one) {
      return Stream.of("", ".spread")
          .anyMatch(
              end -> session.form().request().settings().containsKey(one.label().name() + end));
    }

    private void update() {
      try {
        rows = assumptions(session);
        advice.setText(
            rows.isEmpty()
                ? "Choose a patient to see the priors."
                : "What the next fit of patient "
                    + session.patients().get(0).id()
                    + " assumes. A change holds for every patient. Fitted values have log-normal priors.");
      } catch (InputException | RunException e) {
        rows = List.of();
        advice.setText(e.getMessage());
      }
      Widgets.fill(
          holder,
          table.show(
              new ResultTable(
                  List.of("Symbol", "Meaning", "Unit", "Is", "Centre", "95% range", "Set by"),
                  rows.stream().map(this::cells).toList())));
      enable();
    }

    private List<TableCell> cells(Assumption one) {
      return List.of(
          TableCell.of(one.label().name()),
          TableCell.of(one.label().text()),
          TableCell.of(one.label().unit()),
          TableCell.of(one.follows() ? "tied to others" : one.spread() > 0 ? "fitted" : "fixed"),
          TableCell.of(one.centre(), 3),
          TableCell.of(one.spread() > 0 ? RunText.range(one.centre(), one.spread()) : ""),
          TableCell.of(
              isSet(one)
                  ? "you"
                  : one.spread() > 0 && session.form().request().population() != null
                      ? "the population"
                      : "the model"));
    }

    private void change(Assumption one) {
      String name = one.label().name();
      String shown = RunText.number(one.centre(), 6);
      JTextField centre = Widgets.named(new JTextField(shown, 12), "Centre");
      JCheckBox fitted = Widgets.named(new JCheckBox("Fit it", one.spread() > 0), "Fitted");
      JTextField factor =
          Widgets.named(
              new JTextField(
                  RunText.number(RunText.factor(one.spread() > 0 ? one.spread() : 1), 4), 12),
              "95% within a factor of");
      factor.setEnabled(fitted.isSelected());
      fitted.addItemListener(event -> factor.setEnabled(fitted.isSelected()));
      Dialogs.form(
          session.workbench().window(),
          "The prior of " + name,
          RunText.withUnit(one.label().text(), one.label().unit()),
          "Set",
          List.of(centre, fitted, factor),
          () -> {
            Map<String, String> own = new HashMap<>(Map.of(name, centre.getText().strip()));
            if (fitted.isSelected()) {
              own.put(name + ".spread", spreadOf(factor.getText().strip()));
              // The centre may be each patient's own, and then stays so.
              if (one.spread() > 0 && !session.form().request().settings().containsKey(name)) {
                own.remove(name, shown);
              }
            }
            set(one, own);
          });
    }

    private static String spreadOf(String factor) {
      if (!factor.matches("\\d{1,15}(\\.\\d*)?") || Double.parseDouble(factor) <= 1) {
        throw new InputException("The factor must be a number above 1, not '" + factor + "'.");
      }
      return Numbers.rounded(Math.log(Double.parseDouble(factor)) / Math.log(RunText.factor(1)), 3);
    }

    private void set(Assumption one, Map<String, String> own) {
      Map<String, String> values = new HashMap<>(session.form().request().settings());
      values.keySet().removeAll(List.of(one.label().name(), one.label().name() + ".spread"));
      values.putAll(own);
      Request request = session.form().request().withSettings(values);
      // Only these values are judged: another may be wrong, and has its own field to say so.
      session.engine().resolve(request.withTask(Task.FIT).withSettings(own));
      session.form().change("the prior of " + one.label().name(), request);
    }
  }
}
