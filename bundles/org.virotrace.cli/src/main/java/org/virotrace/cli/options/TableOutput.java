package org.virotrace.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.InputException;
import org.virotrace.cli.terminal.Terminal;
import org.virotrace.files.AtomicFile;
import org.virotrace.results.tables.ResultTable;
import picocli.CommandLine.Option;

/** Where the one table of a small command goes. */
public final class TableOutput {
  @Option(names = "--json", description = "Print JSON and nothing else.")
  boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also save the table in this folder, as CSV.")
  @Nullable Path folder;

  @Option(names = "--overwrite", description = "Replace a different table that --out holds.")
  boolean overwrite;

  /** Accepted so that scripts can pass the same options to every command. */
  @Option(names = "--threads", paramLabel = "N", hidden = true)
  String threads = "1";

  public boolean json() {
    return json;
  }

  /** Saves the table if that was asked for, and prints it as JSON or else in the given way. */
  public void deliver(Terminal terminal, String name, ResultTable table, Runnable print)
      throws IOException {
    OptionValues.count("--threads", threads, Short.MAX_VALUE);
    Path target = folder;
    if (target != null) {
      save(target.resolve(name + ".csv"), table.csv(), overwrite);
    }
    if (json) {
      terminal.write(table.json());
    } else {
      print.run();
    }
  }

  /** Writes a file, unless that would replace different content unasked. */
  public static void save(Path file, byte[] bytes, boolean overwrite) throws IOException {
    if (!overwrite && differs(file, bytes)) {
      throw new InputException(
          file + " exists and holds something else; choose another --out, or add --overwrite.");
    }
    AtomicFile.write(file, out -> out.write(bytes));
  }

  public static boolean differs(Path file, byte[] bytes) throws IOException {
    return Files.exists(file)
        && (Files.size(file) != bytes.length || !Arrays.equals(Files.readAllBytes(file), bytes));
  }
}
