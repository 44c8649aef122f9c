package org.virotrace.plugins.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.virotrace.plugins.PluginBundle;
import org.virotrace.plugins.PluginBundle.Source;
import org.virotrace.plugins.PluginBundle.State;
import org.virotrace.plugins.PluginJar;

/** Works out from the files which jar each bundle should come from. */
final class Catalogue {
  /**
   * The outcome of one look at the files.
   *
   * @param wanted by bundle name, the built-ins first
   * @param unusable files that are not loaded at all
   */
  record Scan(Map<String, Candidate> wanted, List<PluginBundle> unusable) {}

  private final Store store;
  private final Path install;
  private final List<Candidate> builtIn;
  private Map<Path, Candidate> lastGood = new HashMap<>();

  Catalogue(Store store, Path install, List<Candidate> builtIn) {
    this.store = store;
    this.install = install;
    this.builtIn = List.copyOf(builtIn);
  }

  List<Candidate> builtIn() {
    return builtIn;
  }

  boolean isBuiltIn(String name) {
    return builtIn.stream().anyMatch(candidate -> candidate.name().equals(name));
  }

  /** Reads a jar, and refuses one that would replace a part of Virotrace other than a provider. */
  PluginJar read(Path file) throws Refusal {
    PluginJar jar = Jars.read(file);
    for (String folder : List.of("bundles/core", "bundles/workbench")) {
      Path own = install.resolve(folder).resolve(jar.name() + ".jar");
      if (own.toFile().exists() && !isBuiltIn(jar.name())) {
        throw new Refusal(jar.name() + " is a part of Virotrace itself, which no plugin replaces");
      }
    }
    return jar;
  }

  /** Sets aside each dropped jar that holds this bundle. */
  void setAsideDropped(String name) throws IOException {
    for (Candidate candidate : lastGood.values()) {
      if (candidate.source() == Source.DROPPED && candidate.name().equals(name)) {
        store.setAside(candidate.jar().file());
      }
    }
  }

  /** A user's jar takes the place of a built-in. Of two with one name, the newer file is used. */
  Scan scan() {
    Map<String, Candidate> wanted = new LinkedHashMap<>();
    for (Candidate candidate : builtIn) {
      if (!store.has(Store.Mark.REMOVED, candidate.name())) {
        wanted.put(candidate.name(), candidate);
      }
    }
    List<PluginBundle> unusable = new ArrayList<>();
    Map<Path, Candidate> good = new HashMap<>();
    for (Path file : oldestFirst()) {
      Source source = file.startsWith(store.dropins()) ? Source.DROPPED : Source.INSTALLED;
      // While a jar is being overwritten, its earlier content stays in service.
      Candidate candidate = lastGood.get(file);
      String stamp = Store.stamp(file);
      try {
        if (candidate == null || !candidate.stamp().equals(stamp)) {
          candidate = new Candidate(read(file), source, stamp);
        }
      } catch (Refusal e) {
        unusable.add(unusable(file, source, e.getMessage()));
      }
      if (candidate != null) {
        good.put(file, candidate);
        Candidate older = wanted.get(candidate.name());
        wanted.put(candidate.name(), candidate);
        if (older != null && older.source() != Source.BUILT_IN) {
          String cause = "the newer file " + file + " holds the same bundle; remove one of them";
          unusable.add(unusable(older.jar().file(), older.source(), cause));
        }
      }
    }
    lastGood = good;
    return new Scan(wanted, unusable);
  }

  private List<Path> oldestFirst() {
    Map<Path, Long> times = new LinkedHashMap<>();
    for (Path folder : List.of(store.plugins(), store.dropins())) {
      Store.jars(folder).forEach(file -> times.put(file, file.toFile().lastModified()));
    }
    return times.keySet().stream().sorted(Comparator.comparingLong(times::get)).toList();
  }

  private static PluginBundle unusable(Path file, Source source, String cause) {
    String name = file.getFileName().toString();
    String problem = file + " is not used: " + cause + ".";
    return new PluginBundle(name, "", name, source, file, State.FAILED, problem, List.of());
  }
}
