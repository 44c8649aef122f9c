import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the distribution if it is missing or stale. The scripts at the root run this file as
 * source, in the root.
 */
final class Build {
  /** Written by the build: the list of sources that the distribution was made from. */
  private static final Path STAMP = Path.of("releng/distribution/target/sources.txt");

  private static final List<String> SOURCES =
      List.of(
          "pom.xml",
          "bundles",
          "features",
          "target-platform",
          "examples",
          "releng/distribution",
          "releng/launcher",
          "releng/repository");

  private Build() {}

  public static void main(String[] args) throws InterruptedException {
    try {
      System.exit(isCurrent() ? 0 : buildInTurn());
    } catch (IOException e) {
      System.err.println("Virotrace cannot be built in " + Path.of("").toAbsolutePath() + ": " + e);
      System.exit(1);
    }
  }

  /** Commands started together take turns, so that only the first one builds. */
  private static int buildInTurn() throws IOException, InterruptedException {
    try (FileChannel turn =
        FileChannel.open(
            Path.of(".mvn/build.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      try {
        turn.lock();
      } catch (IOException e) {
        // This file system has no locks: build without one.
      }
      return isCurrent() ? 0 : build();
    }
  }

  private static int build() throws IOException, InterruptedException {
    System.err.println(
        "Building Virotrace. The first build downloads its libraries and takes a few minutes.");
    // Tycho reads the last build's manifests before it cleans, and they may no longer be true.
    for (Path bundle : children(Path.of("bundles"))) {
      delete(bundle.resolve("target"));
    }
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    List<String> command =
        new ArrayList<>(windows ? List.of("cmd", "/c", ".\\mvnw.cmd") : List.of("./mvnw"));
    command.addAll(List.of("--batch-mode", "--quiet", "-Dquick", "clean", "package"));
    command.addAll(List.of("-pl", "!releng/tests,!releng/benchmarks"));
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }

  private static boolean isCurrent() throws IOException {
    if (!Files.isRegularFile(STAMP)) {
      return false;
    }
    Set<Path> sources = new HashSet<>();
    for (String source : SOURCES) {
      collect(Path.of(source), sources);
    }
    FileTime built = Files.getLastModifiedTime(STAMP);
    for (Path source : sources) {
      if (Files.getLastModifiedTime(source).compareTo(built) > 0) {
        return false;
      }
    }
    Set<String> names =
        sources.stream()
            .map(path -> path.toString().replace('\\', '/'))
            .collect(Collectors.toSet());
    return names.equals(Set.copyOf(Files.readAllLines(STAMP)));
  }

  private static void collect(Path path, Set<Path> sources) throws IOException {
    if (path.getFileName().toString().matches("target|pom\\.tycho|\\..*")
        || path.endsWith("src/test")) {
      return;
    }
    if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      sources.add(path);
    }
    for (Path child : children(path)) {
      collect(child, sources);
    }
  }

  private static void delete(Path path) throws IOException {
    for (Path child : children(path)) {
      delete(child);
    }
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      Files.delete(path);
    }
  }

  private static List<Path> children(Path path) throws IOException {
    if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(path)) {
      return children.toList();
    }
  }
}
