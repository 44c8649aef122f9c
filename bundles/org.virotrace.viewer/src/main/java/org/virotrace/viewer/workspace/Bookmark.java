package org.virotrace.viewer.workspace;

import java.util.List;
import org.virotrace.api.run.Request;

/** Where the user left off: the settings form, and the keys of the chosen runs. */
public record Bookmark(Request request, List<String> chosen) {
  public Bookmark {
    chosen = List.copyOf(chosen);
  }
}
