package org.virotrace.viewer.settings;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Cursor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.virotrace.api.InputException;
import org.virotrace.api.Setting;
import org.virotrace.api.run.Request;
import org.virotrace.results.RunText;
import org.virotrace.viewer.Form;
import org.virotrace.workbench.ui.Widgets;

/** One setting: its label, an editor that suits its type, and what is wrong with the value. */
final class Field extends JPanel {
  private final Setting setting;
  private final Form form;
  private final JTextArea label;
  private final JComponent editor;
  private final JTextArea problem = Widgets.paragraph("");
  private boolean filling;

  Field(Setting setting, Form form) {
    super(new MigLayout("insets 0 6 0 0, fillx, hidemode 3, gap 6 0", "[grow, fill][36%!, fill]"));
    this.setting = setting;
    this.form = form;
    // A model's constants are better known by their symbols than by their descriptions.
    boolean symbol =
        setting.type() == Setting.Type.NUMBER
            && setting.key().matches("\\w+")
            && !setting.label().contains(setting.key());
    String name =
        (symbol ? setting.key() + ": " : "") + RunText.withUnit(setting.label(), setting.unit());
    label = Widgets.paragraph(name);
    label.setFocusable(false);
    label.setCursor(Cursor.getDefaultCursor());
    editor = Widgets.named(editor(), setting.key());
    editor.getAccessibleContext().setAccessibleName(name);
    String help =
        Widgets.tip(
            (name + "\n" + setting.help()).strip()
                + "\n"
                + setting.key()
                + ": "
                + setting.allowed()
                + "; by default "
                + setting.defaultValue());
    label.setToolTipText(help);
    editor.setToolTipText(help);
    Widgets.styled(problem, "foreground: $Actions.Red; inactiveBackground: #0000")
        .setFocusable(false);
    add(label, "wmin 0");
    add(editor, "wmin 0, wrap");
    add(problem, "span, wmin 0");
  }

  private JComponent editor() {
    if (setting.type() == Setting.Type.FLAG && !setting.allowsAuto()) {
      JCheckBox box = new JCheckBox();
      box.addActionListener(event -> set(Boolean.toString(box.isSelected())));
      return box;
    }
    if (!setting.choices().isEmpty()) {
      List<String> words =
          Stream.concat(
                  setting.allowsAuto() ? Stream.of(Setting.AUTO) : Stream.empty(),
                  setting.choices().stream())
              .toList();
      JComboBox<String> box = Widgets.choice(setting.key(), words, setting.defaultValue());
      box.addActionListener(event -> set(String.valueOf(box.getSelectedItem())));
      return box;
    }
    JTextField field = new JTextField();
    field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, setting.defaultValue());
    field.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
    Widgets.onEdit(field, () -> set(field.getText().strip()));
    return field;
  }

  /**
   * An empty field means the default. A typed number counts even if it equals it: defaults vary by
   * patient.
   */
  private void set(String value) {
    if (!filling) {
      Map<String, String> values = new HashMap<>(form.request().settings());
      if (value.isEmpty()
          || !(editor instanceof JTextField) && value.equals(setting.defaultValue())) {
        values.remove(setting.key());
      } else {
        values.put(setting.key(), value);
      }
      form.type(setting.key(), form.request().withSettings(values));
    }
  }

  void show(Request request) {
    String value = request.settings().getOrDefault(setting.key(), setting.defaultValue());
    String typed = isSet(request) ? value : "";
    filling = true;
    if (editor instanceof JCheckBox box) {
      box.setSelected(Boolean.parseBoolean(value));
    } else if (editor instanceof JComboBox<?> box) {
      box.setSelectedItem(value);
    } else if (editor instanceof JTextField field && !field.getText().strip().equals(typed)) {
      field.setText(typed);
    }
    filling = false;
    boolean allowed = allows(value);
    Widgets.styled(label, (isSet(request) ? "font: bold; " : "") + "inactiveBackground: #0000");
    editor.putClientProperty(
        FlatClientProperties.OUTLINE, allowed ? null : FlatClientProperties.OUTLINE_ERROR);
    problem.setText("Must be " + setting.allowed() + ".");
    problem.setVisible(!allowed);
  }

  /** Shows this in the field while it is empty. */
  void suggest(String value) {
    editor.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, value);
  }

  private boolean allows(String value) {
    try {
      setting.normalise(value);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private boolean isSet(Request request) {
    return request.settings().containsKey(setting.key());
  }

  boolean hasKeyboard() {
    return editor.isFocusOwner();
  }

  void takeKeyboardFrom(Field old) {
    setVisible(true);
    if (editor instanceof JTextField field && old.editor instanceof JTextField before) {
      field.putClientProperty(
          FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
          FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_NEVER);
      field.setCaretPosition(Math.min(before.getCaretPosition(), field.getText().length()));
    }
    editor.requestFocusInWindow();
  }

  Setting setting() {
    return setting;
  }
}
