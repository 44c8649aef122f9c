package org.virotrace.workbench.shell;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.virotrace.workbench.Job;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.Workbench;
import org.virotrace.workbench.status.Jobs;
import org.virotrace.workbench.status.MessageLog;

/** The workbench service. It refers to no contribution, so they can all refer to it. */
@Component(service = {Workbench.class, Hub.class})
public final class Hub implements Workbench {
  private final Path home;
  private final SharedSelection selection = new SharedSelection();
  private final MessageLog messages = new MessageLog();
  private final Jobs jobs = new Jobs(messages);
  private @Nullable Shell shell;

  @Activate
  public Hub(BundleContext context) {
    home = Path.of(Objects.requireNonNull(context.getProperty("virotrace.home"), "virotrace.home"));
  }

  @Override
  public Path home() {
    return home;
  }

  @Override
  public JFrame window() {
    Shell open = shell;
    if (open == null) {
      throw new IllegalStateException("The window is not open.");
    }
    return open.frame();
  }

  @Override
  public SharedSelection selection() {
    return selection;
  }

  @Override
  public void show(String view) {
    withShell(open -> open.docks().show(view));
  }

  @Override
  public void open(Path file) {
    withShell(open -> open.open(file));
  }

  @Override
  public Job start(String title, Job.Body body) {
    return jobs.start(title, body);
  }

  @Override
  public void report(Severity severity, String text) {
    messages.add(severity, text);
  }

  MessageLog messages() {
    return messages;
  }

  Jobs jobs() {
    return jobs;
  }

  void attach(@Nullable Shell open) {
    shell = open;
  }

  /** Runs the action on the event thread, if the window is open by then. */
  void withShell(Consumer<Shell> action) {
    SwingUtilities.invokeLater(
        () -> {
          Shell open = shell;
          if (open != null) {
            action.accept(open);
          }
        });
  }
}
