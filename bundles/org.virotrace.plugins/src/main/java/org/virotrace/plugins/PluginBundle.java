package org.virotrace.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.virotrace.api.run.Provider;

/**
 * A plugin's bundle as it stands.
 *
 * @param name the symbolic name; the file's name if the jar cannot be used at all
 * @param version empty if the jar cannot be used at all
 * @param title its name for people
 * @param problem a sentence that names the plugin and the cause if it has failed; otherwise empty
 * @param services what it provides, or provided before it was stopped
 */
public record PluginBundle(
    String name,
    String version,
    String title,
    Source source,
    Path file,
    State state,
    String problem,
    List<Provider> services) {
  public PluginBundle {
    services = List.copyOf(services);
  }

  /** The services in words, such as "criterion jump, criterion residual"; empty if none. */
  public String provides() {
    return services.stream()
        .map(service -> KindNames.word(service.kind()) + " " + service.id())
        .collect(Collectors.joining(", "));
  }

  /** How the bundle came here. */
  public enum Source {
    BUILT_IN,
    INSTALLED,
    DROPPED
  }

  /** Whether its services are in use. */
  public enum State {
    ACTIVE,
    STOPPED,
    FAILED,
    /** It needs the window's bundles, which a command does not start. */
    WORKBENCH_ONLY
  }
}
