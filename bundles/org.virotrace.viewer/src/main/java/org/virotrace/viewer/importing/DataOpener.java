package org.virotrace.viewer.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.InputException;
import org.virotrace.api.run.RunException;
import org.virotrace.viewer.ResultOpener;
import org.virotrace.viewer.Session;
import org.virotrace.workbench.FileOpener;
import org.virotrace.workbench.Severity;

/** Takes any file that nothing else does as patient data, and a folder as a result. */
@Component
public final class DataOpener implements FileOpener {
  private final Session session;
  private final ResultOpener results;

  @Activate
  public DataOpener(@Reference Session session, @Reference ResultOpener results) {
    this.session = session;
    this.results = results;
  }

  @Override
  public List<String> extensions() {
    return List.of();
  }

  @Override
  public void open(Path file) {
    if (Files.isDirectory(file)) {
      results.open(file);
    } else {
      session.whenReady(() -> ask(file.toAbsolutePath().normalize()));
    }
  }

  private void ask(Path file) {
    try {
      new ImportDialog(session, file).open();
    } catch (InputException | RunException e) {
      session
          .workbench()
          .report(
              Severity.ERROR,
              "A file is read for the model in Settings, so mend that first. " + e.getMessage());
    }
  }
}
