package org.virotrace.workbench.shell;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.virotrace.workbench.Commands;
import org.virotrace.workbench.FileOpener;
import org.virotrace.workbench.Perspective;
import org.virotrace.workbench.View;

/** The services that bundles have registered for the window. The lists are thread-safe. */
record Contributions(
    List<View> views,
    List<Commands> commands,
    List<Perspective> perspectives,
    List<FileOpener> openers) {
  Contributions() {
    this(
        new CopyOnWriteArrayList<>(),
        new CopyOnWriteArrayList<>(),
        new CopyOnWriteArrayList<>(),
        new CopyOnWriteArrayList<>());
  }

  /** The opener for the file's ending, or else one that takes any file. */
  Optional<FileOpener> openerOf(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return openers.stream()
        .filter(
            opener -> opener.extensions().stream().anyMatch(ending -> name.endsWith("." + ending)))
        .findFirst()
        .or(() -> openers.stream().filter(opener -> opener.extensions().isEmpty()).findFirst());
  }

  /** The services by id, without those whose id cannot be saved or is taken, which are reported. */
  static <T extends @NonNull Object> Map<String, T> byId(
      List<T> services, Function<T, String> idOf, String kind, Hub hub) {
    Map<String, T> found = new LinkedHashMap<>();
    for (T service : services) {
      hub.messages()
          .guarded(
              "Adding the " + kind + " " + service.getClass().getName(),
              () -> {
                String id = idOf.apply(service);
                if (!id.matches("[\\w.-]+")) {
                  throw new IllegalArgumentException(
                      "Its id '" + id + "' may hold only letters, digits, dots and hyphens.");
                }
                if (found.putIfAbsent(id, service) != null) {
                  throw new IllegalArgumentException("Another " + kind + " has the id " + id + ".");
                }
              });
    }
    return found;
  }
}
