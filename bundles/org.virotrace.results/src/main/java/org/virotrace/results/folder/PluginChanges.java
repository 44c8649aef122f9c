package org.virotrace.results.folder;

import java.util.List;
import java.util.Optional;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Run;
import org.virotrace.results.RunText;

/** How the plugins in service differ from those that a run recorded. */
public final class PluginChanges {
  private PluginChanges() {}

  /** A model that the result carries as text needs no plugin of its id. */
  public static boolean fromText(Run run, Provider plugin) {
    return plugin.kind() == Provider.Kind.MODEL && !run.request().modelSource().isEmpty();
  }

  /** How the plugin in service differs from the recorded one, in words that follow "the". */
  public static Optional<String> change(Provider then, List<Provider> providers) {
    return providers.stream()
        .filter(now -> now.kind() == then.kind() && now.id().equals(then.id()))
        .filter(now -> !now.bundle().equals(then.bundle()) || !now.version().equals(then.version()))
        .findFirst()
        .map(
            now ->
                RunText.word(then.kind())
                    + " "
                    + then.id()
                    + " was "
                    + then.bundle()
                    + " "
                    + then.version()
                    + " and is now "
                    + (now.bundle().equals(then.bundle()) ? "" : now.bundle() + " ")
                    + now.version());
  }
}
