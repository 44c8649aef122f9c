package org.virotrace.api.run;

/** A plugin in service, and the bundle that it came from. */
public record Provider(Kind kind, String id, String description, String bundle, String version) {
  /** The four kinds of plugin. */
  public enum Kind {
    MODEL,
    SOLVER,
    OPTIMIZER,
    CRITERION
  }
}
