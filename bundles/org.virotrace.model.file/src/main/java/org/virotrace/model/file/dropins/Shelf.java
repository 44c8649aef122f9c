package org.virotrace.model.file.dropins;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.InputException;
import org.virotrace.api.model.Model;
import org.virotrace.files.AtomicFile;
import org.virotrace.files.ModelFiles;
import org.virotrace.model.file.ModelFault;
import org.virotrace.model.file.compile.TextCompiler;

/**
 * The model files of the dropins folder, each with its last good model. A copy of the last good
 * text is kept, so that this also holds for the next process.
 */
final class Shelf {
  private record Stamp(FileTime modified, long size) {}

  private final TextCompiler compiler = new TextCompiler();
  private final Path folder;
  private final Path copies;
  private final Map<String, Model> models = new TreeMap<>();
  private final Map<String, String> faults = new TreeMap<>();
  private final Map<String, Stamp> loaded = new HashMap<>();
  private @Nullable Map<String, Stamp> seen;

  Shelf(Path home) {
    folder = home.resolve("dropins");
    copies = home.resolve("last-good-models");
  }

  Path folder() {
    return folder;
  }

  /** By the names of their files. */
  Map<String, Model> models() {
    return Collections.unmodifiableMap(models);
  }

  Collection<String> faults() {
    return Collections.unmodifiableCollection(faults.values());
  }

  /**
   * Acts on a change once it has lasted for two scans, so that a file being saved is left alone.
   */
  void scan() {
    Map<String, Stamp> now = list(folder);
    Map<String, Stamp> before = seen;
    Set<String> names = new TreeSet<>(now.keySet());
    names.addAll(before == null ? list(copies).keySet() : loaded.keySet());
    seen = now;
    for (String name : names) {
      Stamp stamp = now.get(name);
      if (before != null && !Objects.equals(stamp, before.get(name))) {
        continue;
      }
      if (stamp == null) {
        forget(name);
      } else if (!Objects.equals(loaded.put(name, stamp), stamp)) {
        load(name);
      }
    }
  }

  private static Map<String, Stamp> list(Path directory) {
    Map<String, Stamp> stamps = new HashMap<>();
    if (Files.isDirectory(directory)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(directory)) {
        for (Path file : files) {
          String name = String.valueOf(file.getFileName());
          // Editors keep hidden lock files beside the one that is open.
          if (name.toLowerCase(Locale.ROOT).endsWith(ModelFiles.EXTENSION)
              && !name.startsWith(".")
              && Files.isRegularFile(file)) {
            stamps.put(name, new Stamp(Files.getLastModifiedTime(file), Files.size(file)));
          }
        }
      } catch (IOException | DirectoryIteratorException e) {
        // A file went while it was being listed; the next scan sees the rest.
      }
    }
    return stamps;
  }

  private void load(String name) {
    Path file = folder.resolve(name);
    try {
      String text = ModelFiles.read(file);
      Model old = models.get(name);
      if (old == null || !old.source().equals(Optional.of(text))) {
        models.put(name, compiler.compile(text));
        keep(name, text);
      }
      faults.remove(name);
    } catch (InputException e) {
      if (!models.containsKey(name)) {
        restore(name);
      }
      Model last = models.get(name);
      faults.put(
          name,
          (e instanceof ModelFault ? file + ": " : "")
              + e.getMessage()
              + (last == null
                  ? ""
                  : " The last good version of '" + last.id() + "' stays in service."));
    }
  }

  private void restore(String name) {
    try {
      models.put(name, compiler.compile(ModelFiles.read(copies.resolve(name))));
    } catch (InputException e) {
      // The file has never been good.
    }
  }

  private void keep(String name, String text) {
    Path copy = copies.resolve(name);
    try {
      if (!Files.exists(copy) || !Files.readString(copy).equals(text)) {
        AtomicFile.write(copy, text);
      }
    } catch (IOException e) {
      // In a home that cannot be written, the last good model lasts as long as the process.
    }
  }

  private void forget(String name) {
    models.remove(name);
    faults.remove(name);
    loaded.remove(name);
    try {
      Files.deleteIfExists(copies.resolve(name));
    } catch (IOException e) {
      // A copy that stays is used only if a broken file of its name appears.
    }
  }
}
