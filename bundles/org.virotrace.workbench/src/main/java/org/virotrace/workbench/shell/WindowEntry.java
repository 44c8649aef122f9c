package org.virotrace.workbench.shell;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToIntFunction;
import javax.swing.SwingUtilities;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.virotrace.workbench.Commands;
import org.virotrace.workbench.FileOpener;
import org.virotrace.workbench.Perspective;
import org.virotrace.workbench.View;

/** What the launcher calls: opens the window, and returns when it has closed. */
@Component(service = ToIntFunction.class, property = "virotrace.entry=workbench")
public final class WindowEntry implements ToIntFunction<String[]> {
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(10);

  private final Hub hub;
  private final Contributions contributions = new Contributions();

  @Activate
  public WindowEntry(@Reference Hub hub) {
    this.hub = hub;
  }

  @Override
  public int applyAsInt(@SuppressWarnings("null") String[] arguments) {
    CompletableFuture<Void> closed = new CompletableFuture<>();
    CompletableFuture.runAsync(() -> open(arguments, closed), SwingUtilities::invokeLater).join();
    closed.join();
    // A cancelled run still has its finished levels to save.
    hub.jobs().cancelAndWait(TIME_TO_STOP);
    return 0;
  }

  private void open(String[] arguments, CompletableFuture<Void> closed) {
    Shell shell = new Shell(hub, contributions, () -> closed.complete(null));
    shell.start();
    Arrays.stream(arguments)
        .skip(1)
        .forEach(
            name -> hub.messages().guarded("Opening " + name, () -> shell.open(Path.of(name))));
  }

  @Deactivate
  void deactivate() {
    hub.withShell(Shell::close);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addView(View view) {
    changed(contributions.views().add(view));
  }

  void removeView(View view) {
    changed(contributions.views().remove(view));
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addCommands(Commands commands) {
    changed(contributions.commands().add(commands));
  }

  void removeCommands(Commands commands) {
    changed(contributions.commands().remove(commands));
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addPerspective(Perspective perspective) {
    changed(contributions.perspectives().add(perspective));
  }

  void removePerspective(Perspective perspective) {
    changed(contributions.perspectives().remove(perspective));
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addOpener(FileOpener opener) {
    contributions.openers().add(opener);
  }

  void removeOpener(FileOpener opener) {
    contributions.openers().remove(opener);
  }

  private void changed(boolean really) {
    if (really) {
      hub.withShell(Shell::takeContributions);
    }
  }
}
