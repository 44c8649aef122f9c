package org.virotrace.workbench.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.virotrace.files.AtomicFile;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.status.MessageLog;

/** The theme, the window's bounds and each perspective's arrangement, kept between launches. */
final class WindowState {
  private final Path file;
  private final BiConsumer<Severity, String> report;
  private final Properties values = new Properties();
  private boolean changed;

  WindowState(Path home, BiConsumer<Severity, String> report) {
    this.file = home.resolve("workbench.properties");
    this.report = report;
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        values.load(in);
      } catch (IOException | IllegalArgumentException e) {
        report.accept(
            Severity.WARNING,
            "The window's layout in " + file + " cannot be read, so it is reset.");
      }
    }
    values.setProperty("format", "1");
  }

  /** The value as parsed; nothing if there is none or it is damaged. */
  <T> Optional<T> get(String key, Function<String, T> parser) {
    try {
      return Optional.ofNullable(values.getProperty(key)).map(parser);
    } catch (IllegalArgumentException e) {
      report.accept(
          Severity.WARNING, "The entry " + key + " in " + file + " is damaged, so it is reset.");
      values.remove(key);
      return Optional.empty();
    }
  }

  void put(String key, String value) {
    changed |= !value.equals(values.setProperty(key, value));
  }

  /** Replaces the file in one step, if anything has changed. */
  void save() {
    if (!changed) {
      return;
    }
    changed = false;
    try {
      AtomicFile.write(
          file, out -> values.store(out, "The Virotrace window. Delete this file to reset it."));
    } catch (IOException e) {
      report.accept(
          Severity.WARNING, "The window's layout cannot be saved. " + MessageLog.cause(e));
    }
  }
}
