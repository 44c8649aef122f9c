package org.virotrace.it;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Waits for something that another thread or process does. */
public final class Await {
  private static final long TIMEOUT_SECONDS = 90;

  private Await() {}

  /** Returns once the condition holds; fails, naming {@code what}, if it never does. */
  public static void until(String what, Callable<Boolean> condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
    try {
      while (!condition.call()) {
        if (System.nanoTime() > deadline) {
          fail("Gave up waiting until " + what);
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
      }
    } catch (Exception e) {
      fail("Failed while waiting until " + what, e);
    }
  }
}
