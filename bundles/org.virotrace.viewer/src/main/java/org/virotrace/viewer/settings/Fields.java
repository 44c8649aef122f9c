package org.virotrace.viewer.settings;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.SettingGroup;
import org.virotrace.viewer.Form;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Widgets;

/** The settings of the chosen plugins, in groups that fold, with a filter. */
final class Fields extends JPanel {
  private final Form form;
  private final JTextField filter = Widgets.named(new JTextField(), "Filter settings");
  private final JButton reset;
  private final JPanel body =
      new JPanel(new MigLayout("insets 0, fillx, wrap, hidemode 3, gapy 3", "[grow, fill]"));
  private final List<Group> groups = new ArrayList<>();
  private final Set<String> unfolded = new HashSet<>();
  private final JLabel noMatch = Widgets.quiet("No setting has these words.");
  private List<String> shape = List.of();

  private record Group(String title, JButton heading, List<Field> fields) {}

  Fields(Form form) {
    super(new MigLayout("insets 0, fillx, gapy 4"));
    this.form = form;
    reset =
        Widgets.toolButton(
            Glyph.UNDO, "Reset all settings", () -> form.set(Request.of(form.request().task())));
    filter.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Filter settings");
    filter.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
    Widgets.onEdit(filter, this::refresh);
    add(filter, "pushx, growx, wmin 0");
    add(reset, "wrap");
    add(body, "span, growx, wmin 0");
  }

  /** Fields are made anew only if the declarations differ, so that typing is not disturbed. */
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
    if (!fresh.equals(shape)) {
      shape = fresh;
      body.removeAll();
      groups.clear();
      declared.stream().filter(group -> !group.settings().isEmpty()).forEach(this::add);
      body.add(noMatch);
    }
    refresh();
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
    Group group =
        new Group(
            title,
            heading,
            declared.settings().stream().map(setting -> new Field(setting, form)).toList());
    groups.add(group);
    body.add(heading, "wmin 0");
    group.fields().forEach(field -> body.add(field, "wmin 0"));
  }

  /** A value that the user has set stays in sight even when its group is folded. */
  private void refresh() {
    Request request = form.request();
    String words = filter.getText().strip().toLowerCase(Locale.ROOT);
    for (Group group : groups) {
      boolean open = unfolded.contains(group.title());
      for (Field field : group.fields()) {
        field.show(request);
        field.setVisible(
            words.isEmpty()
                ? open || field.isSet(request) || field.hasKeyboard()
                : field.matches(words) || group.title().toLowerCase(Locale.ROOT).contains(words));
      }
      group.heading().setText(group.title());
      group.heading().setIcon(open || !words.isEmpty() ? Glyph.EXPANDED : Glyph.COLLAPSED);
      group
          .heading()
          .setVisible(words.isEmpty() || group.fields().stream().anyMatch(Field::isVisible));
    }
    noMatch.setVisible(
        !words.isEmpty() && groups.stream().noneMatch(group -> group.heading().isVisible()));
    reset.setEnabled(!request.equals(Request.of(request.task())));
    revalidate();
    repaint();
  }
}
