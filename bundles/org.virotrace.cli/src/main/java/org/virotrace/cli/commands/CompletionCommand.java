package org.virotrace.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Request;
import org.virotrace.cli.CommandContext;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print a script that completes commands, options and ids in bash and zsh.",
    footerHeading = Usage.EXAMPLES,
    footer = "  source <(virotrace completion)")
final class CompletionCommand implements Runnable {
  private final CommandContext context;

  @Spec CommandSpec spec = CommandSpec.create();

  CompletionCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Map<String, List<String>> values = new LinkedHashMap<>();
    values.put("--preset", context.engine().presets());
    values.put("--figures", List.of("main", "all", "none"));
    values.put("--solver", ids(Provider.Kind.SOLVER));
    values.put("--optimizer", ids(Provider.Kind.OPTIMIZER));
    List<String> criteria = new ArrayList<>(ids(Provider.Kind.CRITERION));
    criteria.add(Request.NO_CRITERION);
    values.put("--criterion", criteria);
    CommandLine root = spec.root().commandLine();
    for (CommandLine command : root.getSubcommands().values()) {
      values.forEach((option, ids) -> offer(command.getCommandSpec(), option, ids));
    }
    context.terminal().write(AutoComplete.bash("virotrace", root).getBytes(UTF_8));
  }

  /** Only ids that mean nothing to a shell, since they become part of a script. */
  private List<String> ids(Provider.Kind kind) {
    return context.engine().providers().stream()
        .filter(provider -> provider.kind() == kind && provider.id().matches("[\\w.-]+"))
        .map(Provider::id)
        .toList();
  }

  private static void offer(CommandSpec command, String name, List<String> values) {
    OptionSpec plain = command.findOption(name);
    if (plain != null) {
      OptionSpec.Builder builder = OptionSpec.builder(name);
      // The script keeps the values in a variable named after this label.
      builder.paramLabel(name.substring(2));
      builder.type(String.class);
      builder.completionCandidates(values);
      command.remove(plain);
      command.addOption(builder.build());
    }
  }
}
