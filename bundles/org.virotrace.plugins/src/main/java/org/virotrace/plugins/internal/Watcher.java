package org.virotrace.plugins.internal;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Polls files. The JDK's WatchService misses changes on network drives and is slow on macOS. */
final class Watcher {
  private static final long PERIOD_MILLIS = 200;

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "virotrace-plugin-watcher");
            thread.setDaemon(true);
            return thread;
          });
  private String previous = "";

  /** Passes on each fingerprint that has held for two polls, so that a copy can finish first. */
  void start(Supplier<String> fingerprint, Consumer<String> settled) {
    Runnable poll =
        () -> {
          String now = fingerprint.get();
          try {
            if (now.equals(previous)) {
              settled.accept(now);
            }
          } catch (RuntimeException e) {
            // An exception that escaped would end the polling for good.
            if (!timer.isShutdown()) {
              System.err.println("A change of plugins failed: " + Refusal.describe(e));
            }
          }
          previous = now;
        };
    timer.scheduleWithFixedDelay(poll, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  void stop() {
    timer.shutdown();
  }
}
