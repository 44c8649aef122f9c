package org.virotrace.viewer.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.RunException;
import org.virotrace.api.run.Task;
import org.virotrace.io.Edits;
import org.virotrace.results.Populations;
import org.virotrace.results.RunText;

/** Gives each run the one name by which every view, table and export calls it. Thread-safe. */
public final class RunNames {
  private static final int MOST_DIFFERENCES = 4;

  private final Engine engine;
  private final Map<Workspace.Person, Set<String>> taken = new HashMap<>();
  private final Map<Request, Request> defaults = new ConcurrentHashMap<>();

  public RunNames(Engine engine) {
    this.engine = engine;
  }

  /**
   * The run with a name that none of its patient's others has: its own if it can keep that, and
   * else one that says how it was made.
   */
  public Run named(Run run) {
    String wanted = run.tag().name().isEmpty() ? way(run, true) : run.tag().name();
    synchronized (taken) {
      String name =
          RunText.claim(
              wanted, taken.computeIfAbsent(Workspace.Person.of(run), person -> new HashSet<>()));
      return name.equals(run.tag().name())
          ? run
          : run.copy().tag(new Run.Tag(name, run.tag().note())).build();
    }
  }

  /** Makes a run's name free for another. */
  public void release(Run run) {
    synchronized (taken) {
      taken.getOrDefault(Workspace.Person.of(run), new HashSet<>()).remove(run.tag().name());
    }
  }

  /**
   * The method with its criterion, and all that departs from the defaults; if asked, also from the
   * file.
   */
  public String way(Run run, boolean withEdits) {
    Request request = run.request();
    List<String> words = new ArrayList<>(List.of(RunText.method(run)));
    if (!"cga".equals(run.method()) && !Request.NO_CRITERION.equals(request.criterion())) {
      words.add(request.criterion());
    }
    Request usual = resolved(Request.of(request.task()));
    Request ofPreset = resolved(Request.of(request.task()).withPreset(request.preset()));
    BiConsumer<String, String> unless =
        (own, plain) -> words.addAll(own.equals(plain) ? List.of() : List.of(own));
    unless.accept(request.model(), usual.model());
    unless.accept(request.preset(), usual.preset());
    unless.accept(request.solver(), ofPreset.solver());
    if (request.task() != Task.FIT) {
      unless.accept(request.optimizer(), ofPreset.optimizer());
    }
    if (request.population() != null) {
      words.add(Populations.name(request.population()));
    }
    List<String> changes = new ArrayList<>();
    request
        .settings()
        .forEach((key, value) -> changes.add("true".equals(value) ? key : key + "=" + value));
    if (withEdits) {
      Edits.of(run).forEach(edit -> changes.add(edit.subject() + "=" + edit.value()));
    }
    int shown = changes.size() > MOST_DIFFERENCES ? MOST_DIFFERENCES - 1 : changes.size();
    words.addAll(changes.subList(0, shown));
    return String.join(", ", words)
        + (shown < changes.size() ? " and " + (changes.size() - shown) + " more" : "");
  }

  private Request resolved(Request bare) {
    try {
      return defaults.computeIfAbsent(bare, engine::resolve);
    } catch (InputException | RunException e) {
      // With a default plugin out of service, every choice is named.
      return bare;
    }
  }
}
