package org.virotrace.cli.terminal;

import java.util.HashMap;
import java.util.Map;
import org.virotrace.api.run.Monitor;
import org.virotrace.results.CollectedRuns;

/** How far a batch has come: a live bar for a person, and a line at each tenth for a log. */
public final class ProgressBar {
  private static final int LENGTH = 20;
  private static final long REDRAW_NANOS = 100_000_000;

  private final Terminal terminal;
  private final int total;
  private final long began = System.nanoTime();
  private final Map<String, Double> running = new HashMap<>();
  private long drawn = began;
  private int done;
  private boolean closed;

  public ProgressBar(Terminal terminal, int total) {
    this.terminal = terminal;
    this.total = total;
  }

  public Monitor monitor(String patient) {
    return new Monitor() {
      @Override
      public void progress(double fraction, String activity) {
        if (terminal.live()) {
          update(patient, fraction, activity);
        }
      }
    };
  }

  public synchronized void finished(String patient) {
    running.remove(patient);
    done++;
    if (terminal.live()) {
      draw("");
    } else if (total > CollectedRuns.MOST_IN_FULL && 10 * done / total > 10 * (done - 1) / total) {
      terminal.say(text(""));
    }
  }

  public synchronized void close() {
    closed = true;
    terminal.status("");
  }

  private synchronized void update(String patient, double fraction, String activity) {
    running.put(patient, fraction > 0 ? Math.min(1, fraction) : 0);
    draw(activity);
  }

  private void draw(String activity) {
    if (!closed && System.nanoTime() - drawn >= REDRAW_NANOS) {
      drawn = System.nanoTime();
      terminal.status(text(activity));
    }
  }

  private String text(String activity) {
    double share =
        (done + running.values().stream().mapToDouble(Double::doubleValue).sum()) / total;
    int filled = (int) Math.min(LENGTH, LENGTH * share);
    String bar = "[" + "#".repeat(filled) + "-".repeat(LENGTH - filled) + "] ";
    if (total == 1) {
      return bar + activity;
    }
    double left = (System.nanoTime() - began) / 1e9 * (1 - share) / share;
    String time = left < 120 ? Math.round(left) + " s" : Math.round(left / 60) + " min";
    return bar
        + done
        + " of "
        + total
        + " patients"
        + (done > 1 && left >= 1 ? ", about " + time + " left" : "");
  }
}
