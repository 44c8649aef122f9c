package org.virotrace.viewer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.virotrace.api.run.Run;
import org.virotrace.files.AtomicFile;
import org.virotrace.viewer.workspace.WorkspaceFolder;
import org.virotrace.workbench.Job;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.Workbench;

/** Works on the workspace folder in the background, and tells the user what fails. Thread-safe. */
final class Storage {
  private final Workbench workbench;
  private final WorkspaceFolder folder;
  private final ExecutorService queue = Executors.newSingleThreadExecutor();

  /** Work on the workspace folder. */
  interface Work {
    void on(WorkspaceFolder folder) throws IOException;
  }

  Storage(Workbench workbench) {
    this.workbench = workbench;
    folder =
        new WorkspaceFolder(
            workbench.home().resolve("workspace"), text -> workbench.report(Severity.ERROR, text));
  }

  WorkspaceFolder folder() {
    return folder;
  }

  /** Does the work after all that was asked for before. */
  void later(String what, Work work) {
    if (!queue.isShutdown()) {
      queue.execute(
          () -> {
            try {
              work.on(folder);
            } catch (IOException e) {
              workbench.report(
                  Severity.ERROR,
                  what + " failed in " + folder.file("") + ": " + AtomicFile.cause(e) + ".");
            }
          });
    }
  }

  /** Saves a finished run at once. If that fails, the run stays in memory. */
  void save(String key, Run run) {
    try {
      folder.save(key, run);
    } catch (IOException e) {
      workbench.report(
          Severity.ERROR,
          "A run cannot be saved in "
              + folder.file("")
              + ": "
              + AtomicFile.cause(e)
              + ". Use File > Export Result to keep it.");
    }
  }

  /** Runs a job with a note in the folder, which only a crash leaves behind. */
  void marked(String title, Job.Body body, Job job) throws IOException {
    Optional<Path> mark = mark(title);
    try {
      body.run(job);
    } finally {
      if (mark.isPresent()) {
        Files.deleteIfExists(mark.get());
      }
    }
  }

  private Optional<Path> mark(String title) {
    try {
      return Optional.of(folder.begin(title));
    } catch (IOException e) {
      // Saving the job's runs will say what is wrong with the folder.
      return Optional.empty();
    }
  }

  /** Waits for what has been asked for. */
  void close() throws InterruptedException {
    queue.shutdown();
    queue.awaitTermination(10, TimeUnit.SECONDS);
  }
}
