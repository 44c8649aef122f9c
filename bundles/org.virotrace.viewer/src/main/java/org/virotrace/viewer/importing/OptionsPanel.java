package org.virotrace.viewer.importing;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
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

  /** Left empty, these ask for nothing, so their fields show the form of a value instead. */
  private static final Set<ReadOption> UNINFERRED =
      Set.of(
          ReadOption.GROUP,
          ReadOption.WHERE,
          ReadOption.DAYS,
          ReadOption.CT_CURVE,
          ReadOption.CT_LIMIT);

  private final Map<ReadOption, JComponent> editors = new EnumMap<>(ReadOption.class);
  private final JComboBox<String> sheets =
      Widgets.choice(ReadOption.SHEET.label(), List.of(AUTOMATIC), AUTOMATIC);

  /** What confines a value to the file that is shown; empty if it is the only one. */
  private String scope = "";

  OptionsPanel(ReadOptions initial, Consumer<UnaryOperator<ReadOptions>> correct) {
    super(
        new MigLayout(
            "insets 0, fillx, wrap 8, gapy 4",
            "[][grow, fill, sg]14[][grow, fill, sg]14[][grow, fill, sg]14[][grow, fill, sg]"));
    sheets.addActionListener(event -> correct.accept(this::withSheet));
    for (ReadOption option : ReadOption.values()) {
      if (hasField(option)) {
        String text = String.join("; ", initial.get(option));
        JComponent editor =
            option == ReadOption.SHEET
                ? sheets
                : option.choices().isEmpty()
                    ? field(option, text, correct)
                    : choice(option, text, correct);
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

  void setGroup(String column) {
    if (editors.get(ReadOption.GROUP) instanceof JTextField field) {
      field.setText(column);
    }
  }

  /** The lists above the columns stand for three of the options. */
  static boolean hasField(ReadOption option) {
    return option != ReadOption.COLUMN
        && option != ReadOption.COLUMNS
        && option != ReadOption.INFECTED;
  }

  /** Without the roles of columns, which go by number and so may not hold for a changed file. */
  static ReadOptions withFieldsOnly(ReadOptions options) {
    ReadOptions kept = options;
    for (ReadOption option : ReadOption.values()) {
      kept = hasField(option) ? kept : kept.withAll(option, List.of());
    }
    return kept;
  }

  private ReadOptions withSheet(ReadOptions options) {
    Stream<String> others =
        options.get(ReadOption.SHEET).stream()
            .filter(value -> !ReadOptions.scope(value).equals(scope));
    Stream<String> own =
        sheets.getSelectedIndex() > 0
            ? Stream.of(scope + sheets.getSelectedItem())
            : Stream.empty();
    return options.withAll(ReadOption.SHEET, Stream.concat(others, own).toList());
  }

  private static JComboBox<String> choice(
      ReadOption option, String initial, Consumer<UnaryOperator<ReadOptions>> correct) {
    JComboBox<String> box =
        Widgets.choice(
            option.label(),
            Stream.concat(Stream.of(AUTOMATIC), option.choices().stream()).toList(),
            AUTOMATIC);
    // So that a value can be given for one observable or file, as in CD4=linear.
    box.setEditable(true);
    box.setSelectedItem(initial.isEmpty() ? AUTOMATIC : initial);
    box.addActionListener(
        event -> {
          String text = String.valueOf(box.getSelectedItem());
          correct.accept(
              options ->
                  options.withAll(option, values(option, AUTOMATIC.equals(text) ? "" : text)));
        });
    return box;
  }

  private static JTextField field(
      ReadOption option, String initial, Consumer<UnaryOperator<ReadOptions>> correct) {
    JTextField field = Widgets.named(new JTextField(initial), option.label());
    field.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT,
        UNINFERRED.contains(option) ? option.parameter() : AUTOMATIC);
    Widgets.onEdit(
        field,
        () -> correct.accept(options -> options.withAll(option, values(option, field.getText()))));
    return field;
  }

  private static List<String> values(ReadOption option, String text) {
    return Arrays.stream(
            option.repeatable() || !ReadOptions.scope(text).isEmpty()
                ? text.split(";")
                : new String[] {text})
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .toList();
  }

  /**
   * @param options those that hold for the file that is shown
   */
  void show(Preview preview, ReadOptions options, String fileScope) {
    scope = fileScope;
    // A new model fires no action, so showing the sheets chooses none.
    DefaultComboBoxModel<String> names = new DefaultComboBoxModel<>(new String[] {AUTOMATIC});
    names.addAll(preview.sheets());
    options.get(ReadOption.SHEET).forEach(names::setSelectedItem);
    sheets.setModel(names);
    sheets.setEnabled(sheets.getItemCount() > 1);
    Optional<ReadOption> wanted = preview.problem().flatMap(Preview.Problem::option);
    editors.forEach(
        (option, editor) ->
            editor.putClientProperty(
                FlatClientProperties.OUTLINE,
                wanted.equals(Optional.of(option)) ? FlatClientProperties.OUTLINE_ERROR : null));
  }
}
