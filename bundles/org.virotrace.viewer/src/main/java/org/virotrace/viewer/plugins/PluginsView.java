package org.virotrace.viewer.plugins;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.ListSelectionModel;
import net.miginfocom.swing.MigLayout;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.run.Provider;
import org.virotrace.plugins.PluginBundle;
import org.virotrace.plugins.PluginJar;
import org.virotrace.results.RunText;
import org.virotrace.workbench.View;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Page;
import org.virotrace.workbench.ui.SortableTable;
import org.virotrace.workbench.ui.Widgets;

/** The plugins that are here, and those on offer. */
@Component
public final class PluginsView implements View {
  private final PluginActions actions;

  @Activate
  public PluginsView(@Reference PluginActions actions) {
    this.actions = actions;
  }

  @Override
  public String id() {
    return "plugins";
  }

  @Override
  public String title() {
    return "Plugins";
  }

  @Override
  public JComponent create() {
    return Widgets.scroll(new Content().page);
  }

  private final class Content {
    private final Page page =
        new Page("fillx, wrap, insets 10 12 12 12, gapy 8, hidemode 3", "[grow, fill]");
    private final JPanel offers =
        new JPanel(new MigLayout("fillx, wrap, insets 0", "[grow, fill]"));
    private final JPanel details =
        new JPanel(new MigLayout("fillx, wrap, insets 0", "[grow, fill]"));
    private final SortableTable<PluginBundle> grid = new SortableTable<>("Plugins");
    private final JButton start =
        Widgets.button("Start", () -> grid.selected().forEach(actions::start));
    private final JButton stop =
        Widgets.button("Stop", () -> grid.selected().forEach(actions::stop));
    private final JButton remove =
        Widgets.button("Remove...", () -> grid.selected().forEach(actions::remove));

    Content() {
      grid.table().setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
      grid.onSelect(this::showDetails);
      Widgets.onKey(grid.table(), "DELETE", remove::doClick);
      page.add(offers, "wmin 0");
      page.add(
          Widgets.button("Install or Update...", actions::chooseJar), "split 4, grow 0, wmin 40");
      page.add(start, "grow 0, wmin 40, gapleft 18");
      page.add(stop, "grow 0, wmin 40");
      page.add(remove, "grow 0, wmin 40, gapright push");
      page.add(grid.pane(14), "w 0:0:, h pref!");
      page.add(details, "wmin 0");
      page.add(
          Widgets.note(
              Glyph.INFO,
              "Jars and model files are also taken from "
                  + actions.manager().dropins()
                  + " as they appear there. No restart is needed."),
          "wmin 0");
      actions.changes().watch(page, this::update);
    }

    private void update() {
      offers.removeAll();
      actions.manager().offers().forEach(jar -> offers.add(offer(jar), "wmin 0"));
      offers.setVisible(offers.getComponentCount() > 0);
      List<String> marked = grid.selected().stream().map(PluginBundle::name).toList();
      grid.show(
          List.of(
              SortableTable.Column.text("Plugin", PluginBundle::title),
              new SortableTable.Column<>(
                  "State",
                  "",
                  false,
                  bundle ->
                      new SortableTable.Cell(
                          words(bundle.state()), Double.NaN, iconOf(bundle.state()))),
              SortableTable.Column.text("Provides", PluginsView::provides),
              SortableTable.Column.text("Version", PluginBundle::version),
              SortableTable.Column.text("Source", bundle -> words(bundle.source()))),
          actions.manager().list());
      grid.select(bundle -> marked.contains(bundle.name()));
      showDetails();
    }

    private JComponent offer(PluginJar jar) {
      JPanel card =
          Widgets.styled(
              new JPanel(new MigLayout("fillx, insets 8 12 8 12, gapy 2", "[grow, fill]12[]")),
              "background: $Virotrace.chrome; arc: 8");
      JButton install =
          Widgets.named(
              Widgets.button("Install", () -> actions.install(jar)), "Install " + jar.shortName());
      card.add(Widgets.heading(jar.title()), "wmin 0");
      card.add(
          Widgets.styled(
              install,
              "background: $Component.accentColor; foreground: #fff; focusedBackground: $Component.accentColor; font: bold"),
          "spany 2, wrap");
      card.add(
          Widgets.paragraph(
              (jar.description() + " Ships with Virotrace, and is not installed.").strip()),
          "wmin 0");
      return card;
    }

    private void showDetails() {
      Optional<PluginBundle> marked = grid.selected().stream().findFirst();
      Optional<PluginBundle.State> state = marked.map(PluginBundle::state);
      start.setEnabled(state.filter(now -> now != PluginBundle.State.ACTIVE).isPresent());
      stop.setEnabled(state.filter(now -> now == PluginBundle.State.ACTIVE).isPresent());
      remove.setEnabled(marked.isPresent());
      details.removeAll();
      marked.ifPresent(
          bundle -> {
            details.add(Widgets.heading(bundle.name()), "wmin 0");
            bundle
                .services()
                .forEach(
                    service ->
                        note(
                            Glyph.PLUGIN,
                            PluginActions.words(service) + ": " + service.description()));
            details.add(Widgets.paragraph(bundle.file().toString()), "wmin 0");
          });
      List<PluginBundle> all = actions.manager().list();
      all.stream()
          .map(PluginBundle::problem)
          .filter(problem -> !problem.isEmpty())
          .forEach(problem -> note(Glyph.ERROR, problem));
      actions.engine().rejections().forEach(problem -> note(Glyph.ERROR, problem));
      actions.engine().providers().stream()
          .filter(
              provider -> all.stream().noneMatch(bundle -> bundle.services().contains(provider)))
          .forEach(
              provider ->
                  note(
                      Glyph.PLUGIN,
                      "Also in service: "
                          + PluginActions.words(provider)
                          + ". "
                          + provider.description()));
      details.setVisible(details.getComponentCount() > 0);
      page.revalidate();
      page.repaint();
    }

    private void note(Icon icon, String text) {
      details.add(Widgets.note(icon, text), "wmin 0");
    }
  }

  /** Each kind once: "solver high-order, implicit-euler". */
  private static String provides(PluginBundle bundle) {
    return bundle.services().stream()
        .collect(
            Collectors.groupingBy(
                Provider::kind,
                TreeMap::new,
                Collectors.mapping(Provider::id, Collectors.joining(", "))))
        .entrySet()
        .stream()
        .map(kind -> words(kind.getKey()) + " " + kind.getValue())
        .collect(Collectors.joining("; "));
  }

  private static String words(Enum<?> value) {
    return RunText.word(value).replace('_', ' ');
  }

  private static Icon iconOf(PluginBundle.State state) {
    return switch (state) {
      case ACTIVE -> Glyph.DONE;
      case FAILED -> Glyph.ERROR;
      case STOPPED, WORKBENCH_ONLY -> Glyph.HALTED;
    };
  }
}
