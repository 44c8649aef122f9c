package org.virotrace.workbench.shell;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.virotrace.workbench.Layout;
import org.virotrace.workbench.Perspective;
import org.virotrace.workbench.docking.Arrangement;
import org.virotrace.workbench.docking.ArrangementText;
import org.virotrace.workbench.docking.Docks;

/** The perspectives in service, of which one is shown. */
final class Perspectives {
  private static final String KEY = "perspective";

  private final Hub hub;
  private final Docks docks;
  private final WindowState state;
  private List<Choice> all = List.of();
  private @Nullable Choice shown;

  /** A perspective's answers, asked for once. */
  record Choice(String id, String title, int rank, Layout layout) {}

  Perspectives(Hub hub, Docks docks, WindowState state) {
    this.hub = hub;
    this.docks = docks;
    this.state = state;
  }

  void set(Collection<Perspective> services) {
    List<Choice> found = new ArrayList<>();
    for (Perspective service : services) {
      hub.messages()
          .guarded(
              "Adding the perspective " + service.id(),
              () ->
                  found.add(
                      new Choice(service.id(), service.title(), service.rank(), service.layout())));
    }
    all =
        found.stream()
            .sorted(Comparator.comparingInt(Choice::rank).thenComparing(Choice::id))
            .toList();
    if (all.stream().noneMatch(this::isShown)) {
      String last = state.get(KEY, String::strip).orElse("");
      all.stream()
          .min(Comparator.comparing(choice -> !choice.id().equals(last)))
          .ifPresent(this::show);
    }
  }

  List<Choice> all() {
    return all;
  }

  boolean isShown(Choice choice) {
    return choice.equals(shown);
  }

  void show(Choice choice) {
    remember();
    shown = choice;
    state.put(KEY, choice.id());
    docks.arrange(
        state.get(keyOf(choice), ArrangementText::read).orElse(Arrangement.of(choice.layout())),
        choice.layout());
  }

  void reset() {
    Choice choice = shown;
    if (choice != null) {
      docks.arrange(Arrangement.of(choice.layout()), choice.layout());
    }
  }

  void remember() {
    Choice choice = shown;
    if (choice != null) {
      state.put(keyOf(choice), ArrangementText.write(docks.arrangement()));
    }
  }

  private static String keyOf(Choice choice) {
    return "layout." + choice.id();
  }
}
