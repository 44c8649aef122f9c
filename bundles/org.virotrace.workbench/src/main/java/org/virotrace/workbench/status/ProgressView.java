package org.virotrace.workbench.status;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import org.virotrace.workbench.View;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Page;
import org.virotrace.workbench.ui.Widgets;

/** The jobs that are running, each with its progress and a cancel button, and the latest to end. */
public final class ProgressView implements View {
  private final Jobs jobs;

  public ProgressView(Jobs jobs) {
    this.jobs = jobs;
  }

  @Override
  public String id() {
    return "progress";
  }

  @Override
  public String title() {
    return "Progress";
  }

  @Override
  public Place place() {
    return Place.SIDE;
  }

  @Override
  public JComponent create() {
    JPanel panel = new JPanel();
    List<Runnable> updates = new ArrayList<>();
    jobs.changes()
        .watch(
            panel,
            () -> {
              updates.clear();
              Page page = new Page("fillx, wrap, insets 8, gapy 4", "[grow, fill]");
              jobs.running().forEach(task -> updates.add(addRunning(page, task)));
              jobs.finished().forEach(task -> page.add(finished(task), "wmin 0"));
              Widgets.fill(
                  panel,
                  page.getComponentCount() == 0
                      ? Widgets.empty(
                          "Nothing is running",
                          "Fits run in the background and show their progress here.")
                      : Widgets.scroll(page));
            });
    StatusBar.whileBusy(jobs, panel, () -> updates.forEach(Runnable::run));
    return panel;
  }

  /** Adds the job's lines, and returns what brings them up to date. */
  private static Runnable addRunning(Page page, Jobs.Task task) {
    JProgressBar bar = new JProgressBar();
    JLabel activity = Widgets.quiet(" ");
    page.add(Widgets.heading(task.title()), "wmin 0");
    page.add(bar, "split 2, growx, wmin 0");
    page.add(Widgets.toolButton(Glyph.STOP, "Cancel " + task.title(), task::cancel), "grow 0");
    page.add(activity, "wmin 0, gapbottom 10");
    return () -> {
      bar.setValue(task.percent());
      activity.setText((int) task.seconds() + " s   " + task.activity());
    };
  }

  private static JComponent finished(Jobs.Task task) {
    String time = String.format(Locale.ROOT, "%.1f s", task.seconds());
    if (task.failed()) {
      return Widgets.note(Glyph.ERROR, task.title() + ": failed; see Messages");
    }
    return task.cancelled()
        ? Widgets.note(Glyph.HALTED, task.title() + ": cancelled after " + time)
        : Widgets.note(Glyph.DONE, task.title() + ": " + time);
  }
}
