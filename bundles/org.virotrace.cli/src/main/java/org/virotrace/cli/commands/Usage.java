package org.virotrace.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.virotrace.api.InputException;
import org.virotrace.cli.terminal.Terminal;
import org.virotrace.results.RunText;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.UnmatchedArgumentException;

/** Help, and the sentences for a command line that cannot be parsed. */
final class Usage {
  static final String EXAMPLES = "%nExamples:%n";

  private Usage() {}

  @Command(
      name = "virotrace",
      description = {
        "Reconstructs a patient's immune response over time from viral loads and CD4 counts.",
        "With no command, it opens the workbench."
      },
      footerHeading = EXAMPLES,
      footer = {
        "  virotrace compare --patient 1",
        "  virotrace fit visits.xlsx --out results",
        "  virotrace fit --help",
        "",
        "Exit status: 0 done, 1 a run failed, 2 bad input or usage.",
        RunText.RESEARCH_ONLY
      })
  static final class Root {
    @Option(
        names = {"-V", "--version"},
        versionHelp = true,
        description = "Show the version.")
    boolean version;
  }

  @Command(name = "workbench", description = "Open the window, with any patient or result files.")
  static final class Workbench implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A patient file or a result to open.")
    List<Path> files = new ArrayList<>();

    @Override
    public void run() {
      throw new InputException("The window opens from the launcher; run virotrace workbench.");
    }
  }

  /** Gives the command and all under it --help and one layout. */
  static void arrange(CommandLine line) {
    CommandSpec spec = line.getCommandSpec();
    if (spec.findOption("help") == null) {
      spec.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }

    spec.usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(Terminal.WIDTH)
        .longOptionsMaxWidth(28)
        .optionListHeading("%nOptions:%n")
        .parameterListHeading("%n")
        .commandListHeading("%nCommands:%n");
    line.getSubcommands().values().forEach(Usage::arrange);
  }

  static String sentence(ParameterException problem) {
    CommandSpec spec = problem.getCommandLine().getCommandSpec();
    String help = "see " + spec.qualifiedName() + " --help.";
    if (problem instanceof UnmatchedArgumentException e && !e.getUnmatched().isEmpty()) {
      String word = e.getUnmatched().get(0);
      if (word.startsWith("-")) {
        String name = word.split("=", 2)[0];
        return spec.qualifiedName()
            + " has no option "
            + name
            + "; "
            + nearest(name, spec.optionsMap().keySet())
            + help;
      }
      if (!spec.subcommands().isEmpty()) {
        return "There is no command '"
            + word
            + "'; "
            + nearest(word, spec.subcommands().keySet())
            + help;
      }
      return spec.qualifiedName() + " did not expect the argument '" + word + "'; " + help;
    }
    if (problem instanceof OverwrittenOptionException e
        && e.getOverwritten() instanceof OptionSpec option) {
      return "The option " + option.longestName() + " was given twice; give it once.";
    }
    String cause = String.valueOf(problem.getMessage()).replaceAll("\\s+", " ");
    if (problem instanceof MissingParameterException) {
      cause =
          cause
              .replace("required parameter for", "the value of")
              .replace("Expected parameter", "Expected a value");
    }
    return cause.replaceFirst("\\.$", "") + "; " + help;
  }

  /** A hint at the name that begins or ends most like the word, if any is close. */
  private static String nearest(String word, Set<String> names) {
    String best = "";
    int bestScore = 0;
    for (String name : names) {
      int most = Math.min(word.length(), name.length());
      int start = 0;
      while (start < most && word.charAt(start) == name.charAt(start)) {
        start++;
      }
      int end = 0;
      while (start + end < most
          && word.charAt(word.length() - 1 - end) == name.charAt(name.length() - 1 - end)) {
        end++;
      }
      if (start + end > bestScore && start + end >= Math.max(word.length(), name.length()) - 2) {
        best = name;
        bestScore = start + end;
      }
    }
    return bestScore > (word.startsWith("--") ? 3 : 1) ? "try " + best + ", or " : "";
  }
}
