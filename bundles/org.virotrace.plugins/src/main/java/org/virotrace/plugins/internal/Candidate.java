package org.virotrace.plugins.internal;

import org.virotrace.plugins.PluginBundle.Source;
import org.virotrace.plugins.PluginJar;

/**
 * A jar that could be loaded.
 *
 * @param stamp differs whenever the file's content may differ; it survives a rename
 */
record Candidate(PluginJar jar, Source source, String stamp) {
  String name() {
    return jar.name();
  }

  boolean isSameAs(Candidate other) {
    return source == other.source && stamp.equals(other.stamp);
  }
}
