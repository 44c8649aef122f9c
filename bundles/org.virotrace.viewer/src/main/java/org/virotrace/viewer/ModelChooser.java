package org.virotrace.viewer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Request;
import org.virotrace.workbench.ui.Widgets;

/** The dialog that asks which models to compare. */
final class ModelChooser {
  private ModelChooser() {}

  /** The form's request with each ticked model: at least two, or none if the user cancels. */
  static List<Request> ask(Session session) {
    // Only the default preset has a likelihood.
    Request form = session.form().request().withPreset("");
    Map<JCheckBox, Request> boxes = new LinkedHashMap<>();
    String current = "";
    if (form.modelSource().isEmpty()) {
      current = modelOf(session, form);
    } else {
      boxes.put(new JCheckBox("The model file in Settings", true), form);
    }
    for (Provider model : session.engine().providers()) {
      if (model.kind() == Provider.Kind.MODEL) {
        JCheckBox box = Widgets.named(Widgets.literal(new JCheckBox()), model.id());
        box.setText(model.id());
        box.setToolTipText(Widgets.tip(model.description()));
        box.setSelected(model.id().equals(current));
        boxes.put(box, form.withModel(model.id()));
      }
    }

    JButton ok = new JButton("OK");
    JOptionPane pane =
        new JOptionPane(
            new Object[] {
              "Tick two or more, to compare by marginal likelihood and leave-one-out error:",
              boxes.keySet().toArray()
            },
            JOptionPane.PLAIN_MESSAGE);
    pane.setOptions(new Object[] {ok, "Cancel"});
    ok.setEnabled(false);
    ok.addActionListener(event -> pane.setValue(ok));
    for (JCheckBox box : boxes.keySet()) {
      box.addItemListener(event -> ok.setEnabled(ticked(boxes).size() > 1));
    }
    JDialog dialog = pane.createDialog(session.workbench().window(), "Compare Models");
    dialog.getRootPane().setDefaultButton(ok);
    dialog.setVisible(true);
    dialog.dispose();
    return pane.getValue() == ok ? ticked(boxes) : List.of();
  }

  private static String modelOf(Session session, Request form) {
    try {
      return session.engine().resolve(Request.of(form.task()).withModel(form.model())).model();
    } catch (InputException e) {
      // It is out of service, as the settings view says.
      return "";
    }
  }

  private static List<Request> ticked(Map<JCheckBox, Request> boxes) {
    return boxes.entrySet().stream()
        .filter(entry -> entry.getKey().isSelected())
        .map(Map.Entry::getValue)
        .toList();
  }
}
