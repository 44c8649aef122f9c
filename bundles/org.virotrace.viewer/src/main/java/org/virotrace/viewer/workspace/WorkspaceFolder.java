package org.virotrace.viewer.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Run;
import org.virotrace.files.AtomicFile;
import org.virotrace.io.Edit;
import org.virotrace.io.Edits;
import org.virotrace.results.format.ResultFile;

/**
 * The workspace folder. Each run and dataset is a file of its own, written atomically, so a crash
 * harms no other, and several windows can share the folder. Thread-safe.
 */
public final class WorkspaceFolder {
  private static final Duration TRASH_KEPT = Duration.ofDays(30);
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final String RUN = ".json";
  private static final String DATASET = ".patients";
  private static final String JOB = ".job";

  /** So many chosen runs are read before all others. */
  private static final int FIRST_RUNS = 12;

  private static final String SESSION = "session.properties";

  private final Path folder;

  /** The edits before a save that failed, so that the next one makes up for it. */
  private final Map<String, List<Edit>> lastSaved = new ConcurrentHashMap<>();

  private final Consumer<String> warn;
  private final AtomicLong clock = new AtomicLong();

  /** What the folder holds. */
  public record Content(
      List<Dataset> datasets, Map<String, Run> runs, Optional<Bookmark> bookmark) {}

  /** Problems with single files go to {@code warn}, as sentences. */
  public WorkspaceFolder(Path folder, Consumer<String> warn) {
    this.folder = folder;
    this.warn = warn;
  }

  public String newRunKey() {
    return newName() + RUN;
  }

  public String newDatasetKey() {
    return newName() + DATASET;
  }

  private String newName() {
    long millis = clock.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis()));
    return STAMP.format(Instant.ofEpochMilli(millis))
        + "-"
        + UUID.randomUUID().toString().substring(0, 8);
  }

  public Path file(String key) {
    return folder.resolve(key);
  }

  public void save(String key, Run run) throws IOException {
    ResultFile.write(file(key), List.of(run));
  }

  /**
   * Saves what has changed since those edits, and keeps any that another window has made meanwhile.
   */
  public void save(Dataset dataset, List<Edit> known) throws IOException {
    List<Edit> before = lastSaved.computeIfAbsent(dataset.key(), key -> known);
    Path file = file(dataset.key());
    List<Edit> edits = dataset.edits();
    try {
      List<Edit> merged =
          new ArrayList<>(
              Files.exists(file)
                  ? WorkspaceProperties.read(file).dataset(dataset.key()).edits()
                  : before);
      merged.removeIf(one -> before.contains(one) != dataset.edits().contains(one));
      dataset.edits().stream().filter(one -> !before.contains(one)).forEach(merged::add);
      Edits.apply(dataset.read(), merged);
      edits = merged;
    } catch (InputException | IllegalArgumentException e) {
      warn.accept(
          "Another window's edits of " + dataset.title() + " are dropped. " + e.getMessage());
    }
    WorkspaceProperties.of(
            new Dataset(dataset.key(), dataset.origin(), dataset.read(), dataset.notes(), edits))
        .write(file);
    lastSaved.remove(dataset.key());
  }

  public void save(Bookmark bookmark) throws IOException {
    WorkspaceProperties.of(bookmark).write(file(SESSION));
  }

  /** Moves a run or dataset to the trash, where it stays for a month. */
  public void discard(String key) throws IOException {
    if (Files.exists(file(key))) {
      Path moved =
          Files.move(
              file(key),
              Files.createDirectories(trash()).resolve(key),
              StandardCopyOption.REPLACE_EXISTING);
      Files.setLastModifiedTime(moved, FileTime.from(Instant.now()));
    }
  }

  public void recover(String key) throws IOException {
    if (Files.exists(trash().resolve(key))) {
      Files.move(trash().resolve(key), file(key));
    }
  }

  private Path trash() {
    return folder.resolve("trash");
  }

  /** Notes that a job has begun; delete the file when it ends. */
  public Path begin(String title) throws IOException {
    Path file = file(newName() + JOB);
    AtomicFile.write(file, ProcessHandle.current().pid() + " " + title);
    return file;
  }

  /**
   * Reads all that can be read. A damaged file is moved to the folder {@code damaged}.
   *
   * @param first gets the datasets, the bookmark and its runs, before the many other runs are read
   */
  public Content load(Consumer<Content> first) throws IOException {
    List<Dataset> datasets = new ArrayList<>();
    Map<String, Run> runs = new TreeMap<>();
    List<Bookmark> bookmarks = new ArrayList<>();
    List<Path> waiting = new ArrayList<>();
    read(
        list(folder),
        file -> {
          String key = file.getFileName().toString();
          if (AtomicFile.isUnfinished(file)) {
            deleteIfOld(file);
          } else if (key.endsWith(RUN)) {
            waiting.add(file);
          } else if (key.endsWith(DATASET)) {
            datasets.add(WorkspaceProperties.read(file).dataset(key));
          } else if (key.endsWith(JOB)) {
            reportIfBrokenOff(file);
          } else if (SESSION.equals(key)) {
            bookmarks.add(WorkspaceProperties.read(file).bookmark());
          }
        });
    Optional<Bookmark> bookmark = bookmarks.stream().findFirst();
    List<String> chosen =
        bookmark.map(Bookmark::chosen).filter(keys -> keys.size() <= FIRST_RUNS).orElse(List.of());
    Reader oneRun =
        file -> onlyRun(file).ifPresent(run -> runs.put(file.getFileName().toString(), run));
    List<Path> wanted =
        waiting.stream().filter(file -> chosen.contains(file.getFileName().toString())).toList();
    read(wanted, oneRun);
    first.accept(new Content(datasets, new TreeMap<>(runs), bookmark));
    waiting.removeAll(wanted);
    read(waiting, oneRun);
    list(trash()).forEach(this::deleteIfOld);
    return new Content(datasets, runs, bookmark);
  }

  private interface Reader {
    void read(Path file) throws IOException;
  }

  private void read(List<Path> files, Reader reader) {
    for (Path file : files) {
      try {
        reader.read(file);
      } catch (ResultFile.NewerFormatException | WorkspaceProperties.NewerException e) {
        warn.accept(file + " is from a later version of Virotrace, so it is left as it is.");
      } catch (IOException e) {
        warn.accept("Cannot read " + file + ": " + AtomicFile.cause(e) + ".");
      } catch (InputException | IllegalArgumentException e) {
        setAside(file, e);
      }
    }
  }

  /** Another window's job is left alone. */
  private void reportIfBrokenOff(Path file) throws IOException {
    String[] words = (Files.readString(file) + " ").split(" ", 2);
    Instant written = Files.getLastModifiedTime(file).toInstant().plusSeconds(5);
    // A process that is younger than the file has only inherited the number.
    if (ProcessHandle.of(Long.parseLong(words[0]))
        .filter(one -> one.info().startInstant().filter(written::isBefore).isEmpty())
        .isEmpty()) {
      warn.accept(
          "A job was broken off when Virotrace last ended: "
              + words[1].strip()
              + ". Any runs that it had finished are kept; start it again for the rest.");
      Files.deleteIfExists(file);
    }
  }

  private Optional<Run> onlyRun(Path file) {
    List<Run> runs = ResultFile.read(file);
    if (runs.size() != 1) {
      warn.accept(
          file
              + " does not hold exactly one run, so it is left out. Move it elsewhere and use File > Open.");
      return Optional.empty();
    }
    return Optional.of(runs.get(0));
  }

  private void setAside(Path file, RuntimeException damage) {
    if (damage.getCause() instanceof IOException) {
      // It could not be opened, which says nothing about what it holds.
      warn.accept(String.valueOf(damage.getMessage()));
      return;
    }
    Path aside = folder.resolve("damaged").resolve(newName() + "-" + file.getFileName());
    try {
      Files.createDirectories(folder.resolve("damaged"));
      Files.move(file, aside);
      warn.accept(
          "The workspace file "
              + file.getFileName()
              + " is damaged. It was set aside as "
              + aside
              + ", and the rest is unharmed.");
    } catch (IOException e) {
      warn.accept(file + " is damaged, and cannot be set aside: " + AtomicFile.cause(e) + ".");
    }
  }

  private void deleteIfOld(Path file) {
    try {
      if (Files.getLastModifiedTime(file).toInstant().isBefore(Instant.now().minus(TRASH_KEPT))) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      // Another window got there first, or the next launch will try again.
    }
  }

  private static List<Path> list(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
