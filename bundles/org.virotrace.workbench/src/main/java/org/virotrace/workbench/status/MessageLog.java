package org.virotrace.workbench.status;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.time.LocalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.Signal;

/** What the user has been told. Messages are added on any thread, and read on the event thread. */
public final class MessageLog {
  private static final int KEPT = 2000;
  private static final String FAILED = " failed. ";

  private final Deque<Message> messages = new ArrayDeque<>();
  private final Signal changes = new Signal();
  private int unread;
  private @Nullable Message alarm;

  record Message(LocalTime time, Severity severity, String text) {}

  public void add(Severity severity, String text) {
    Message message = new Message(LocalTime.now(), severity, text);
    SwingUtilities.invokeLater(
        () -> {
          messages.addFirst(message);
          if (messages.size() > KEPT) {
            messages.removeLast();
          }
          unread += severity == Severity.INFO ? 0 : 1;
          if (severity == Severity.ERROR) {
            alarm = message;
          }
          changes.fire();
        });
  }

  public void failed(String what, Throwable failure) {
    add(Severity.ERROR, what + FAILED + cause(failure));
  }

  /** Runs a contribution's code, whose failure must not take the window with it. */
  public void guarded(String what, Runnable action) {
    try {
      action.run();
    } catch (RuntimeException | LinkageError e) {
      failed(what, e);
    }
  }

  /** The failure in words. The JDK's own messages are often no more than a name. */
  public static String cause(Throwable failure) {
    String text = failure.getMessage();
    if (failure instanceof UncheckedIOException
        && failure.getCause() instanceof IOException inner) {
      return cause(inner);
    } else if (failure instanceof AccessDeniedException) {
      return "You have no permission for " + text + ".";
    } else if (failure instanceof NoSuchFileException) {
      return "There is no file or folder " + text + ".";
    }
    return text != null && text.matches("(?s).*[.?]\\)?") ? text : failure.toString();
  }

  /** The newest first. */
  List<Message> all() {
    return List.copyOf(messages);
  }

  Optional<Message> latest() {
    return Optional.ofNullable(messages.peekFirst());
  }

  /** The latest error, until it is dismissed. */
  Optional<Message> alarm() {
    return Optional.ofNullable(alarm);
  }

  /** A new attempt takes down the banner of the last one's failure. */
  void retrying(String what) {
    if (alarm().filter(message -> message.text().startsWith(what + FAILED)).isPresent()) {
      dismiss();
    }
  }

  void dismiss() {
    alarm = null;
    changes.fire();
  }

  int unread() {
    return unread;
  }

  void markRead() {
    if (unread > 0) {
      unread = 0;
      changes.fire();
    }
  }

  void clear() {
    messages.clear();
    unread = 0;
    dismiss();
  }

  public Signal changes() {
    return changes;
  }
}
