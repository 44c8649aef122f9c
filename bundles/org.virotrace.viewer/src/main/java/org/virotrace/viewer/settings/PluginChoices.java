package org.virotrace.viewer.settings;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.InputException;
import org.virotrace.api.population.Population;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.RunException;
import org.virotrace.api.run.Task;
import org.virotrace.results.Populations;
import org.virotrace.results.RunText;
import org.virotrace.results.tables.PopulationTable;
import org.virotrace.viewer.Form;
import org.virotrace.workbench.ui.Widgets;

/**
 * The top of the form: the task, the preset, and a plugin of each kind from those in service now.
 */
final class PluginChoices extends JPanel {
  private static final String OWN_MODEL = "(model file)";
  private static final List<Task> TASKS = List.of(Task.COMPARE, Task.FIT, Task.TWIN);

  private final Engine engine;
  private final Form form;
  private final List<Consumer<Request>> updates = new ArrayList<>();

  private boolean filling;

  /** An entry of a list. */
  private record Option(String id, String text, String help) {
    @Override
    public String toString() {
      return text;
    }
  }

  PluginChoices(Engine engine, Form form, Supplier<List<Population>> populations) {
    super(new MigLayout("insets 0, fillx, wrap 2, gapy 4", "[][grow, fill]"));
    this.engine = engine;
    this.form = form;
    add(
        "Task",
        request -> request.task().name(),
        (request, id) -> request.withTask(Task.valueOf(id)),
        request ->
            TASKS.stream()
                .map(
                    task ->
                        new Option(
                            task.name(),
                            RunText.word(task),
                            "The task whose settings are shown. The commands of the Run menu switch it."))
                .toList());
    add(
        "Preset",
        Request::preset,
        Request::withPreset,
        request ->
            withDefault(
                request,
                Request::preset,
                Request::withPreset,
                engine.presets().stream().map(id -> new Option(id, id, ""))));
    add(
        "Model",
        request -> request.modelSource().isEmpty() ? request.model() : OWN_MODEL,
        (request, id) -> OWN_MODEL.equals(id) ? request : request.withModel(id),
        request ->
            withDefault(
                request,
                Request::model,
                Request::withModel,
                Stream.concat(
                    plugins(Provider.Kind.MODEL),
                    request.modelSource().isEmpty()
                        ? Stream.empty()
                        : Stream.of(
                            new Option(
                                OWN_MODEL,
                                ownModel(request),
                                "The text that the model editor or a run gave")))));
    add(
        "Solver",
        Request::solver,
        Request::withSolver,
        request ->
            withDefault(
                request, Request::solver, Request::withSolver, plugins(Provider.Kind.SOLVER)));
    add(
        "Optimizer",
        Request::optimizer,
        Request::withOptimizer,
        request ->
            withDefault(
                request,
                Request::optimizer,
                Request::withOptimizer,
                plugins(Provider.Kind.OPTIMIZER)));
    add(
        "Criterion",
        Request::criterion,
        Request::withCriterion,
        request ->
            withDefault(
                request,
                Request::criterion,
                Request::withCriterion,
                Stream.concat(
                    plugins(Provider.Kind.CRITERION),
                    Stream.of(
                        new Option(
                            Request.NO_CRITERION,
                            Request.NO_CRITERION,
                            "Stay on the first mesh")))));
    add(
        "Population",
        request -> {
          Population chosen = request.population();
          return chosen == null ? "" : Populations.id(chosen);
        },
        (request, id) ->
            request.withPopulation(
                populations.get().stream()
                    .filter(one -> Populations.id(one).equals(id))
                    .findFirst()
                    .orElse(null)),
        request ->
            Stream.concat(
                    Stream.of(
                        new Option(
                            "", "none", "Each patient is fitted under the model's own priors")),
                    populations.get().stream()
                        .map(
                            one ->
                                new Option(
                                    Populations.id(one),
                                    Populations.size(one) + " (" + Populations.id(one) + ")",
                                    PopulationTable.sentence(one))))
                .toList());
  }

  private void add(
      String label,
      Function<Request, String> get,
      BiFunction<Request, String, Request> set,
      Function<Request, List<Option>> options) {
    JComboBox<Option> box = Widgets.named(new JComboBox<>(), label);
    box.setRenderer(Widgets.literal(new Renderer()));
    box.setMaximumRowCount(16);
    box.addActionListener(
        event -> {
          if (!filling && box.getSelectedItem() instanceof Option option) {
            form.change(
                "the " + label.toLowerCase(Locale.ROOT), set.apply(form.request(), option.id()));
          }
        });
    JLabel name = Widgets.label(label);
    name.setLabelFor(box);
    add(name);
    add(box, "wmin 60");
    updates.add(request -> fill(box, new ArrayList<>(options.apply(request)), get.apply(request)));
  }

  private static void fill(JComboBox<Option> box, List<Option> options, String id) {
    boolean missing = options.stream().noneMatch(option -> option.id().equals(id));
    if (missing) {
      options.add(
          new Option(
              id,
              id + " (not in service)",
              "Install or start it in the Plugins view, or choose another."));
    }
    if (!options.equals(IntStream.range(0, box.getItemCount()).mapToObj(box::getItemAt).toList())) {
      box.setModel(new DefaultComboBoxModel<>(options.toArray(Option[]::new)));
    }
    Option chosen =
        options.stream().filter(option -> option.id().equals(id)).findFirst().orElseThrow();
    box.setSelectedItem(chosen);
    box.setToolTipText(Widgets.tip(chosen.help()));
    box.putClientProperty(
        FlatClientProperties.OUTLINE, missing ? FlatClientProperties.OUTLINE_ERROR : null);
  }

  void show(Request request) {
    filling = true;
    try {
      updates.forEach(update -> update.accept(request));
    } finally {
      filling = false;
    }
  }

  private Stream<Option> plugins(Provider.Kind kind) {
    return engine.providers().stream()
        .filter(provider -> provider.kind() == kind)
        .map(provider -> new Option(provider.id(), provider.id(), provider.description()));
  }

  /**
   * First the entry that leaves the choice to the task and the preset, and says what they choose.
   */
  private List<Option> withDefault(
      Request request,
      Function<Request, String> get,
      BiFunction<Request, String, Request> set,
      Stream<Option> others) {
    String text =
        resolved(set.apply(request, ""))
            .map(get)
            .map(id -> "default (" + id + ")")
            .orElse("default");
    return Stream.concat(
            Stream.of(new Option("", text, "Whatever the task, the preset and the values choose")),
            others)
        .toList();
  }

  private String ownModel(Request request) {
    return resolved(request).map(full -> full.model() + " ").orElse("") + OWN_MODEL;
  }

  /** A value can decide a default plugin. While one is wrong, they are all passed over. */
  private Optional<Request> resolved(Request request) {
    try {
      return Optional.of(engine.resolve(form.applicable(request)));
    } catch (InputException | RunException e) {
      // The form shows the cause once, under these lists or beside the value.
      return request.settings().isEmpty()
          ? Optional.empty()
          : resolved(request.withSettings(Map.of()));
    }
  }

  private static final class Renderer extends DefaultListCellRenderer {
    @Override
    @SuppressWarnings("null")
    public Component getListCellRendererComponent(
        JList<?> list, @Nullable Object value, int index, boolean marked, boolean focused) {
      setToolTipText(value instanceof Option option ? Widgets.tip(option.help()) : null);
      return super.getListCellRendererComponent(list, value, index, marked, focused);
    }
  }
}
