package org.virotrace.viewer;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.data.Patient;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.viewer.workspace.Bookmark;
import org.virotrace.viewer.workspace.RunSlot;
import org.virotrace.viewer.workspace.Workspace;
import org.virotrace.viewer.workspace.WorkspaceFolder;

/**
 * Takes the user back to where they left off, and keeps that bookmark from then on. The chosen runs
 * are shown while the others are still being read.
 */
final class Resumption {
  private static final int HEAD_START_MILLIS = 1000;

  private final Session session;
  private final CompletableFuture<Void> done = new CompletableFuture<>();
  private final List<Runnable> subscriptions = new CopyOnWriteArrayList<>();
  private final Set<String> early = new HashSet<>();
  private List<String> lastChosen = List.of();
  private @Nullable Bookmark saved;

  Resumption(Session session) {
    this.session = session;
  }

  void start() {
    session.storage().later("Reading the workspace", this::load);
  }

  void stop() {
    subscriptions.forEach(Runnable::run);
  }

  /** Completes when all of the workspace has been read. */
  CompletableFuture<Void> done() {
    return done;
  }

  private void load(WorkspaceFolder folder) throws IOException {
    Map<String, Run> runs = new TreeMap<>();
    try {
      // Those that have a name keep it; the runs of release 0.1.0 have none.
      folder.load(this::showFirst).runs().entrySet().stream()
          .sorted(Comparator.comparing(one -> one.getValue().tag().name().isEmpty()))
          .forEach(one -> runs.put(one.getKey(), session.names().named(one.getValue())));
    } finally {
      // A folder that cannot be read must not keep the user from working.
      SwingUtilities.invokeLater(() -> finish(runs));
    }
  }

  private void showFirst(WorkspaceFolder.Content first) {
    CompletableFuture<Boolean> drawn = new CompletableFuture<>();
    SwingUtilities.invokeLater(
        () -> {
          // Reading the rest at once would take a core from drawing these.
          drawn.completeOnTimeout(
              true, first.runs().isEmpty() ? 0 : HEAD_START_MILLIS, TimeUnit.MILLISECONDS);
          begin(first);
        });
    drawn.join();
  }

  private void begin(WorkspaceFolder.Content first) {
    first.datasets().forEach(session.workspace()::add);
    session.workspace().put(first.runs());
    early.addAll(first.runs().keySet());
    lastChosen = first.bookmark().map(Bookmark::chosen).orElse(List.of());
    first.bookmark().map(Bookmark::request).ifPresent(session.form()::set);
    if (!first.runs().isEmpty()) {
      session.choose(List.copyOf(first.runs().values()));
    }
    for (Class<?> type : List.<Class<?>>of(Run.class, Request.class)) {
      subscriptions.add(session.workbench().selection().changes(type).listen(this::saveBookmark));
    }
  }

  private void finish(Map<String, Run> runs) {
    Workspace workspace = session.workspace();
    workspace.slots().forEach(slot -> early.remove(slot.key()));
    // What is left of the early ones has been deleted meanwhile.
    runs.keySet().removeAll(early);
    session.update(() -> workspace.put(runs));
    // Other bundles read the form from the selection, so it is never left empty.
    session.form().set(session.form().request());
    if (session.choices() == 0) {
      chooseForTheUser(runs);
    }
    done.complete(null);
  }

  private void chooseForTheUser(Map<String, Run> runs) {
    Workspace workspace = session.workspace();
    List<Run> last = lastChosen.stream().filter(runs::containsKey).map(runs::get).toList();
    if (!last.isEmpty()) {
      session.choose(last);
    } else if (runs.isEmpty()) {
      Patient first = workspace.builtIn().patients().get(0);
      session.choose(List.of(first), List.of());
      session.runner().welcome(first);
      session.firstSteps().setShown(true);
    } else {
      List<RunSlot> all = workspace.slots();
      session.choosePatients(workspace.patientsOf(List.of(all.get(all.size() - 1).run())));
    }
  }

  private void saveBookmark() {
    // Until something is chosen, the last session's runs may still be on their way.
    List<String> chosen =
        session.choices() == 0
            ? lastChosen
            : session.workspace().slotsHolding(session.runs()).stream().map(RunSlot::key).toList();
    Bookmark bookmark = new Bookmark(session.form().request(), chosen);
    if (!Objects.equals(bookmark, saved)) {
      saved = bookmark;
      session.storage().later("Saving the settings", folder -> folder.save(bookmark));
    }
  }
}
