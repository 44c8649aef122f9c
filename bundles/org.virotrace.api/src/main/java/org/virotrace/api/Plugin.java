package org.virotrace.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A model, solver, optimizer or refinement criterion. Providers are stateless and thread-safe, and
 * are registered as a service under the interface of their kind.
 */
@ConsumerType
public interface Plugin {
  /** The name users type, such as {@code hiv-acute}; unique among the plugins of one kind. */
  String id();

  /** One line that says what the plugin does. */
  String description();

  /** What the user may set. Start each key with the plugin's id and a dot. */
  default List<Setting> settings() {
    return List.of();
  }
}
