package org.virotrace.plugins.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.virotrace.plugins.PluginBundle;
import org.virotrace.plugins.PluginJar;

/** The plugins that come with the distribution: the extras and the built-in providers. */
final class Shipped {
  private final Path extras;
  private final List<Candidate> builtIn;
  private final Store store;
  private @Nullable List<PluginJar> jars;

  Shipped(Path extras, List<Candidate> builtIn, Store store) {
    this.extras = extras;
    this.builtIn = List.copyOf(builtIn);
    this.store = store;
  }

  List<PluginJar> offers(List<PluginBundle> present) {
    return jars().stream()
        .filter(jar -> present.stream().noneMatch(plugin -> plugin.name().equals(jar.name())))
        .toList();
  }

  Optional<PluginJar> find(String id) {
    return jars().stream()
        .filter(
            jar ->
                jar.name().equals(id)
                    || jar.shortName().equals(id)
                    || store.services(Store.Mark.REMOVED, jar.name(), jar.version()).stream()
                        .anyMatch(service -> service.id().equals(id)))
        .findFirst();
  }

  /** Read on first use, as most commands never ask. */
  private synchronized List<PluginJar> jars() {
    List<PluginJar> known = jars;
    if (known == null) {
      List<Path> files = new ArrayList<>(Store.jars(extras));
      builtIn.forEach(candidate -> files.add(candidate.jar().file()));
      known = new ArrayList<>();
      for (Path file : files) {
        try {
          known.add(Jars.read(file));
        } catch (Refusal e) {
          System.err.println(file + " is not offered: " + e.getMessage() + ".");
        }
      }
      jars = known;
    }
    return known;
  }
}
