package org.virotrace.cli.options;

import java.nio.file.Path;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.InputException;
import org.virotrace.results.RunText;
import picocli.CommandLine.Option;

/** The options that say where runs go. */
public final class OutputOptions {
  private static final int MOST_THREADS = 1024;

  /** How many figures to draw. */
  public enum Figures {
    MAIN,
    ALL,
    NONE
  }

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The result folder. A repeated command resumes there. Default: a new one in virotrace-results.")
  @Nullable Path folder;

  @Option(names = "--overwrite", description = "Replace the results that --out holds.")
  boolean overwrite;

  @Option(
      names = "--json",
      description = "Print the result as JSON and nothing else. Without --out, write no files.")
  boolean json;

  @Option(
      names = "--figures",
      paramLabel = "WHICH",
      description =
          "main (the default), all (every plot of every patient), or none (and no report).")
  String figures = "main";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Workers. Default: one for each core.")
  @Nullable String threads;

  public @Nullable Path folder() {
    return folder;
  }

  public boolean overwrite() {
    return overwrite;
  }

  public boolean json() {
    return json;
  }

  public Figures figures() {
    for (Figures choice : Figures.values()) {
      if (RunText.word(choice).equals(figures)) {
        return choice;
      }
    }
    throw new InputException(
        "The option --figures takes main, all or none, not '" + figures + "'.");
  }

  /** Checks these options, and makes the pool of workers. */
  public ForkJoinPool pool() {
    figures();
    if (overwrite && folder == null) {
      throw new InputException("The option --overwrite needs --out with the folder to replace.");
    }
    String given = threads;
    return new ForkJoinPool(
        given == null
            ? Runtime.getRuntime().availableProcessors()
            : OptionValues.count("--threads", given, MOST_THREADS));
  }
}
