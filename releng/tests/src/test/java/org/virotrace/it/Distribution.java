package org.virotrace.it;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the assembled distribution as a user would: a process, with a home of its own. */
public final class Distribution {
  private static final long TIMEOUT_SECONDS = 300;

  /** What a finished process left. */
  public record Outcome(int status, String out, String err) {}

  private final Path folder;

  /** Works in this folder, usually a {@code @TempDir}; the home is {@code home} inside it. */
  public Distribution(Path folder) {
    this.folder = folder;
  }

  /** The distribution's folder. */
  public static Path install() {
    return Path.of(System.getProperty("virotrace.distribution"));
  }

  /** The root of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("virotrace.root"));
  }

  /** A third-party patient file. The test is skipped where these are not at hand. */
  public static Path data(String name) {
    String data = System.getProperty("virotrace.data");
    assumeTrue(data != null, "needs -Dvirotrace.data=FOLDER with " + name);
    return Path.of(data, name);
  }

  public Path home() {
    return folder.resolve("home");
  }

  /** The command with no display, for tests that change its environment or end it by force. */
  public ProcessBuilder command(String... args) {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    List<String> words = new ArrayList<>();
    words.add(install().resolve(windows ? "bin/virotrace.cmd" : "bin/virotrace").toString());
    words.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().put("VIROTRACE_HOME", home().toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("VIROTRACE_OPTS", "-Djava.awt.headless=true");
    builder.environment().remove("DISPLAY");
    return builder;
  }

  public Outcome run(String... args) {
    return run(command(args));
  }

  /** Runs any process to its end. */
  public static Outcome run(ProcessBuilder command) {
    try {
      Path out = Files.createTempFile("out", ".txt");
      Path err = Files.createTempFile("err", ".txt");
      Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
          fail(command.command() + " did not end. It wrote: " + Files.readString(err));
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
