package org.virotrace.viewer.settings;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.virotrace.api.Setting;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.SettingGroup;
import org.virotrace.viewer.Form;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Widgets;

/** The settings of the chosen plugins, in groups that fold, with a filter. */
final class Fields extends JPanel {
  private final Form form;
  private final Supplier<Map<String, String>> realValues;
  private final JTextField filter = Widgets.named(new JTextField(), "Filter settings");
  private final JButton reset;
  private final JPanel body = column();
  private final List<Group> groups = new ArrayList<>();
  private final Set<String> unfolded = new HashSet<>();
  private final JLabel noMatch = Widgets.quiet("No setting has these words.");
  private List<String> shape = List.of();

  private record Group(SettingGroup declared, JButton heading, JPanel rows, List<Field> fields) {}

  Fields(Form form, Supplier<Map<String, String>> realValues) {
    super(new MigLayout("insets 0, fillx, gapy 4"));
    this.form = form;
    this.realValues = realValues;
    reset =
        Widgets.toolButton(
            Glyph.UNDO,
            "Reset all settings",
            () -> form.change("all settings", Request.of(form.request().task())));
    filter.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Filter settings");
    filter.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
    Widgets.onEdit(filter, this::refresh);
    add(filter, "pushx, growx, wmin 0");
    add(reset, "wrap");
    add(body, "span, growx, wmin 0");
  }

  /**
   * Fields are made anew only if the declarations differ. What is being typed can change them, so
   * the keyboard then passes to its field's successor.
   */
  void show(List<SettingGroup> declared) {
    List<String> fresh =
        declared.stream()
            .flatMap(
                group ->
                    group.settings().stream()
                        .map(
                            setting ->
                                group.title() + setting + setting.label() + setting.allowed()))
            .toList();
    if (fresh.equals(shape)) {
      refresh();
      return;
    }
    Optional<Field> typing = fields().filter(Field::hasKeyboard).findFirst();
    shape = fresh;
    body.removeAll();
    groups.clear();
    declared.stream().filter(group -> !group.settings().isEmpty()).forEach(this::add);
    body.add(noMatch);
    refresh();
    typing.ifPresent(
        old ->
            fields()
                .filter(field -> field.setting().key().equals(old.setting().key()))
                .forEach(field -> field.takeKeyboardFrom(old)));
  }

  private Stream<Field> fields() {
    return groups.stream().flatMap(group -> group.fields().stream());
  }

  private void add(SettingGroup declared) {
    String title = declared.title();
    JButton heading =
        Widgets.styled(
            Widgets.literal(
                Widgets.toolButton(
                    Glyph.COLLAPSED,
                    title,
                    () -> {
                      if (!unfolded.remove(title)) {
                        unfolded.add(title);
                      }
                      refresh();
                    })),
            "font: bold");
    heading.setToolTipText(null);
    heading.setHorizontalAlignment(SwingConstants.LEADING);
    JPanel rows = column();
    groups.add(new Group(declared, heading, rows, new ArrayList<>()));
    body.add(heading, "wmin 0");
    body.add(rows, "wmin 0");
  }

  private static JPanel column() {
    return new JPanel(new MigLayout("insets 0, fillx, wrap, hidemode 3, gapy 3", "[grow, fill]"));
  }

  private void refresh() {
    Request request = form.request();
    String words = filter.getText().strip().toLowerCase(Locale.ROOT);
    groups.forEach(group -> refresh(group, request, words));
    noMatch.setVisible(
        !words.isEmpty() && groups.stream().noneMatch(group -> group.heading().isVisible()));
    List<Field> automatic =
        fields()
            .filter(
                field -> field.isVisible() && Setting.AUTO.equals(field.setting().defaultValue()))
            .toList();
    Map<String, String> real = automatic.isEmpty() ? Map.of() : realValues.get();
    automatic.forEach(
        field -> field.suggest(real.getOrDefault(field.setting().key(), Setting.AUTO)));
    reset.setEnabled(!request.equals(Request.of(request.task())));
    revalidate();
    repaint();
  }

  /** A value that the user has set stays in sight even when its group is folded. */
  private void refresh(Group group, Request request, String words) {
    String title = group.declared().title();
    boolean open = unfolded.contains(title);
    Predicate<Setting> wanted =
        setting ->
            words.isEmpty()
                ? open || request.settings().containsKey(setting.key())
                : Stream.of(title, setting.key() + " " + setting.label())
                    .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(words));
    List<Setting> settings = group.declared().settings();
    // Made only when first seen: all of them at once would hold up the window's first plots.
    if (group.fields().isEmpty() && settings.stream().anyMatch(wanted)) {
      settings.forEach(setting -> group.fields().add(new Field(setting, form)));
      group.fields().forEach(field -> group.rows().add(field, "wmin 0"));
    }
    for (Field field : group.fields()) {
      field.show(request);
      field.setVisible(wanted.test(field.setting()) || words.isEmpty() && field.hasKeyboard());
    }
    boolean any = group.fields().stream().anyMatch(Field::isVisible);
    group.rows().setVisible(any);
    group.heading().setText(title);
    group.heading().setIcon(open || !words.isEmpty() ? Glyph.EXPANDED : Glyph.COLLAPSED);
    group.heading().setVisible(words.isEmpty() || any);
  }
}
