package org.virotrace.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import org.virotrace.api.InputException;
import org.virotrace.api.run.RunException;
import org.virotrace.cli.plugins.PluginsCommand;
import org.virotrace.plugins.PluginBundle;
import org.virotrace.results.AtomicFile;
import org.virotrace.results.Product;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses a command line, runs it, and turns whatever goes wrong into a sentence and a status. */
final class Commands {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final List<String> NAMES =
      List.of(
          "compare",
          "fit",
          "twin",
          "simulate",
          "data",
          "check",
          "settings",
          "report",
          "plugins",
          "workbench",
          "completion");

  static {
    // Spares picocli the loading of classes that no option needs.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private final Context context;

  Commands(Context context) {
    this.context = context;
  }

  int execute(String... args) {
    Terminal terminal = context.terminal();
    try {
      int status = dispatch(args);
      if (terminal.outputFailed() && status == DONE) {
        if (!Terminal.outputIsPipe()) {
          terminal.say(
              "Standard output is closed or full, so the output is cut short; send it elsewhere.");
        }
        return FAILED;
      }
      return status;
    } catch (ParameterException e) {
      terminal.say(Usage.sentence(e));
      return BAD_INPUT;
    } catch (CommandLine.ExecutionException e) {
      Throwable cause = e.getCause();
      if (cause instanceof VirtualMachineError error) {
        throw error;
      }
      terminal.say(sentence(cause == null ? e : cause));
      return cause instanceof InputException ? BAD_INPUT : FAILED;
    }
  }

  /** The failure for a user, who should never see a stack trace. */
  static String sentence(Throwable failure) {
    if (failure instanceof InputException || failure instanceof RunException) {
      return String.valueOf(failure.getMessage());
    }
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (cause instanceof IOException io) {
      String file = io instanceof FileSystemException e ? e.getFile() : "the results";
      return "Cannot write "
          + file
          + ": "
          + AtomicFile.cause(io)
          + "; mend that and repeat the command, or choose another place with --out.";
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "Virotrace or a plugin has a fault ("
        + failure
        + (trace.length == 0 ? "" : " in " + trace[0].getClassName())
        + "); please report it with the command that you ran.";
  }

  private int dispatch(String... args) {
    boolean help = args.length > 0 && "help".equals(args[0]);
    List<String> words = new ArrayList<>(List.of(args).subList(help ? 1 : 0, args.length));
    if (help || words.isEmpty()) {
      words.add("--help");
    }
    String first = words.get(0);
    // Reading a command's annotations takes time, so only the one that is wanted is set up.
    boolean one = NAMES.contains(first) && !"completion".equals(first);
    ParseResult parsed = line(one ? List.of(first) : NAMES).parseArgs(words.toArray(String[]::new));
    if (CommandLine.printHelpIfRequested(parsed)) {
      return DONE;
    }
    if (!"plugins".equals(first)) {
      for (PluginBundle plugin : context.plugins().list()) {
        if (!plugin.problem().isEmpty()) {
          context.terminal().warn(plugin.problem());
        }
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private CommandLine line(List<String> names) {
    CommandLine line = new CommandLine(new Usage.Root());
    line.getCommandSpec().version("Virotrace " + Product.version());
    for (String name : names) {
      CommandLine command = new CommandLine(command(name));
      CommandSpec data = command.getCommandSpec().mixins().get("data");
      if (data != null && data.userObject() instanceof DataOptions options) {
        options.addReadOptions(command.getCommandSpec());
      }
      line.addSubcommand(name, command);
    }
    Usage.arrange(line);
    // Otherwise a patient or file named @x would be taken for a file of arguments.
    line.setExpandAtFiles(false);
    return line.setOut(context.terminal().out()).setErr(context.terminal().err());
  }

  private Object command(String name) {
    return switch (name) {
      case "compare" -> new CompareCommand(context);
      case "fit" -> new FitCommand(context);
      case "twin" -> new TwinCommand(context);
      case "simulate" -> new SimulateCommand(context);
      case "data" -> new DataCommand(context);
      case "check" -> new CheckCommand(context);
      case "settings" -> new SettingsCommand(context);
      case "report" -> new ReportCommand(context);
      case "plugins" -> new PluginsCommand(context.plugins(), context.engine());
      case "workbench" -> new Usage.Workbench();
      default -> new CompletionCommand(context);
    };
  }
}
