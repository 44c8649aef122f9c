package org.virotrace.plugins.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Provider.Kind;
import org.virotrace.files.AtomicFile;
import org.virotrace.plugins.KindNames;

/**
 * The user's choices, as files in the home: {@code plugins/NAME.jar} for an installed bundle, and
 * {@code plugins/NAME.stopped} or {@code .removed} for one that is not to run. Each appears by an
 * atomic rename, so processes share them without a lock.
 */
final class Store {
  /** A note on a bundle. It lists the bundle's services, whose ids only running code can tell. */
  enum Mark {
    STOPPED,
    REMOVED
  }

  private final Path plugins;
  private final Path dropins;

  Store(Path home) {
    plugins = home.resolve("plugins");
    dropins = home.resolve("dropins");
  }

  Path plugins() {
    return plugins;
  }

  Path dropins() {
    return dropins;
  }

  Path jarOf(String name) {
    return plugins.resolve(name + ".jar");
  }

  /** The jars in a folder, without hidden files such as macOS's "._" companions. */
  static List<Path> jars(Path folder) {
    return files(folder).stream()
        .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
        .toList();
  }

  static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
    } catch (IOException e) {
      return "";
    }
  }

  /** Text that changes whenever a file of interest does. */
  String fingerprint() {
    StringBuilder text = new StringBuilder();
    Stream.concat(files(plugins).stream(), jars(dropins).stream())
        .forEach(file -> text.append(file).append(' ').append(stamp(file)).append('\n'));
    return text.toString();
  }

  /** A dropped jar may be the user's only copy, so it is moved and not deleted. */
  void setAside(Path dropped) throws IOException {
    Path folder = Files.createDirectories(dropins.resolve("removed"));
    Path target = folder.resolve(dropped.getFileName());
    for (int n = 2; Files.exists(target); n++) {
      target = folder.resolve(n + "-" + dropped.getFileName());
    }
    Files.move(dropped, target);
  }

  boolean has(Mark mark, String name) {
    return Files.exists(fileOf(mark, name));
  }

  void set(Mark mark, String name, List<Provider> services) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Provider service : services) {
      String description = service.description().replaceAll("\\s+", " ");
      text.append(KindNames.word(service.kind()) + "\t" + service.id() + "\t" + description + "\n");
    }
    AtomicFile.write(fileOf(mark, name), text.toString());
  }

  void clear(Mark mark, String name) throws IOException {
    Files.deleteIfExists(fileOf(mark, name));
  }

  /** The services that a mark lists. The mark holds even if they cannot be read. */
  List<Provider> services(Mark mark, String name, String version) {
    List<Provider> services = new ArrayList<>();
    try {
      for (String line : Files.readAllLines(fileOf(mark, name))) {
        String[] fields = line.split("\t", 3);
        for (Kind kind : Kind.values()) {
          if (fields.length == 3 && KindNames.word(kind).equals(fields[0])) {
            services.add(new Provider(kind, fields[1], fields[2], name, version));
          }
        }
      }
      return services;
    } catch (IOException e) {
      return List.of();
    }
  }

  private Path fileOf(Mark mark, String name) {
    return plugins.resolve(name + "." + mark.name().toLowerCase(Locale.ROOT));
  }

  private static List<Path> files(Path folder) {
    String[] names = folder.toFile().list();
    return names == null
        ? List.of()
        : Stream.of(names).filter(n -> !n.startsWith(".")).sorted().map(folder::resolve).toList();
  }
}
