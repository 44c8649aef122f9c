package org.virotrace.plugins.internal;

import java.util.List;
import java.util.function.Predicate;
import org.virotrace.plugins.PluginBundle;

/** The ways in which a user may name a plugin. */
final class Names {
  private Names() {}

  /** By the first of these that fits any: bundle name, service id, file name, end of the name. */
  static List<PluginBundle> matching(List<PluginBundle> plugins, String id) {
    List<Predicate<PluginBundle>> ways =
        List.of(
            plugin -> plugin.name().equals(id),
            plugin -> plugin.services().stream().anyMatch(service -> service.id().equals(id)),
            plugin -> plugin.file().getFileName().toString().equals(id),
            plugin -> !plugin.version().isEmpty() && plugin.name().endsWith("." + id));
    for (Predicate<PluginBundle> way : ways) {
      List<PluginBundle> found = plugins.stream().filter(way).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }
}
