package org.virotrace.viewer.importing;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.virotrace.io.Preview;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.options.ReadOptions;
import org.virotrace.workbench.ui.Widgets;

/** A field for each option of reading. The one that would settle a problem is outlined. */
final class OptionsPanel extends JPanel {
  private static final String AUTOMATIC = "automatic";

  private final Map<ReadOption, JComponent> editors = new EnumMap<>(ReadOption.class);
  private final JComboBox<String> sheets;

  OptionsPanel(Consumer<UnaryOperator<ReadOptions>> correct) {
    super(
        new MigLayout(
            "insets 0, fillx, wrap 8, gapy 4",
            "[][grow, fill, sg]14[][grow, fill, sg]14[][grow, fill, sg]14[][grow, fill, sg]"));
    sheets = choice(ReadOption.SHEET, correct);
    for (ReadOption option : ReadOption.values()) {
      if (hasField(option)) {
        JComponent editor =
            option == ReadOption.SHEET
                ? sheets
                : option.choices().isEmpty() ? field(option, correct) : choice(option, correct);
        editor.setToolTipText(
            Widgets.tip(
                option.help()
                    + (option.repeatable() ? " Separate several by semicolons." : "")
                    + "\nOn the command line: "
                    + option.flag()
                    + " "
                    + option.parameter()));
        editors.put(option, editor);
        JLabel label = Widgets.label(option.label());
        label.setLabelFor(editor);
        add(label);
        add(editor, "w 40:90:");
      }
    }
  }

  /** The lists above the columns stand for three of the options. */
  static boolean hasField(ReadOption option) {
    return option != ReadOption.COLUMN
        && option != ReadOption.COLUMNS
        && option != ReadOption.INFECTED;
  }

  private static JComboBox<String> choice(
      ReadOption option, Consumer<UnaryOperator<ReadOptions>> correct) {
    JComboBox<String> box =
        Widgets.choice(
            option.label(),
            Stream.concat(Stream.of(AUTOMATIC), option.choices().stream()).toList(),
            AUTOMATIC);
    // So that a scale can be given for one observable, as in CD4=linear.
    box.setEditable(option.repeatable());
    box.addActionListener(
        event -> {
          String text = String.valueOf(box.getSelectedItem());
          correct.accept(
              options ->
                  options.withAll(option, values(option, AUTOMATIC.equals(text) ? "" : text)));
        });
    return box;
  }

  private static JTextField field(ReadOption option, Consumer<UnaryOperator<ReadOptions>> correct) {
    JTextField field = Widgets.named(new JTextField(), option.label());
    field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, AUTOMATIC);
    Widgets.onEdit(
        field,
        () -> correct.accept(options -> options.withAll(option, values(option, field.getText()))));
    return field;
  }

  private static List<String> values(ReadOption option, String text) {
    return Arrays.stream(option.repeatable() ? text.split(";") : new String[] {text})
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .toList();
  }

  void show(Preview preview) {
    if (sheets.getItemCount() == 1) {
      preview.sheets().forEach(sheets::addItem);
    }
    sheets.setEnabled(sheets.getItemCount() > 1);
    Optional<ReadOption> wanted = preview.problem().flatMap(Preview.Problem::option);
    editors.forEach(
        (option, editor) ->
            editor.putClientProperty(
                FlatClientProperties.OUTLINE,
                wanted.equals(Optional.of(option)) ? FlatClientProperties.OUTLINE_ERROR : null));
  }
}
