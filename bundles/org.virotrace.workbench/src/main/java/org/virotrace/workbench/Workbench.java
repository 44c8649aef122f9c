package org.virotrace.workbench;

import java.nio.file.Path;
import javax.swing.JFrame;
import org.osgi.annotation.versioning.ProviderType;

/** The service by which contributions act on the window. */
@ProviderType
public interface Workbench {
  /** The user's state folder, which other processes may be using too. */
  Path home();

  /** The parent for dialogs. Call it on the event thread. */
  JFrame window();

  Selection selection();

  /** Opens the view, if it is in service, and brings it to the front. Thread-safe. */
  void show(String view);

  /** Hands the file to the {@link FileOpener} for its ending. Thread-safe. */
  void open(Path file);

  /** Starts work on a thread of its own, with a progress bar and a cancel button. Thread-safe. */
  Job start(String title, Job.Body body);

  /** Tells the user something, as plain text. Thread-safe. */
  void report(Severity severity, String text);
}
