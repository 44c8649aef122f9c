package org.virotrace.workbench;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Takes files that the user opens, drops on the window or names on the command line. */
@ConsumerType
public interface FileOpener {
  /** The endings that it takes, in lower case and without the dot; none, to take what is left. */
  List<String> extensions();

  /** Should return quickly, and leave slow work to a {@link Job}. */
  void open(Path file);
}
