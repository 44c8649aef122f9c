package org.virotrace.files;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * A file that appears whole or not at all. It is written beside its target under a hidden name, and
 * takes the target's name on {@link #commit()}; closing it without that leaves the target as it
 * was.
 *
 * <p>Missing folders are made. As in a plain write, a symbolic link stays and the file that it
 * points to is written, and a file that is replaced keeps its POSIX permissions. The bytes reach
 * the disk before the name changes, so a power cut leaves the old content or the new.
 */
public final class AtomicFile implements Closeable {
  private static final Pattern LEFTOVER = Pattern.compile("\\.virotrace-[0-9a-f]+\\.tmp");
  private static final int MOST_LINKS = 40;

  /** Writes a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final OutputStream stream;
  private boolean staged;

  /** Begins the file. */
  public AtomicFile(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // The rename would put a file in the place of the device or pipe.
      throw new FileSystemException(file.toString(), null, "it is not an ordinary file");
    }
    // Only those of the path as named: where a link leads nowhere, a disk may not be mounted.
    Path folder = file.toAbsolutePath().getParent();
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    target = followLinks(file);
    // Not createTempFile, whose files only their owner may read.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    temporary = target.resolveSibling(".virotrace-" + unique + ".tmp");
    channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    stream =
        new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
          @Override
          public void close() throws IOException {
            // A library that closes its stream must not close the channel before the commit.
            flush();
          }
        };
    copyPermissions(target, temporary);
  }

  /** Writes a whole file of text, in UTF-8. */
  public static void write(Path file, String text) throws IOException {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Writes a whole file. */
  public static void write(Path file, Content content) throws IOException {
    try (AtomicFile atomic = new AtomicFile(file)) {
      content.writeTo(atomic.stream);
      atomic.commit();
    }
  }

  /**
   * Whether this is the unfinished file of a writer that was ended by force, or is still at work.
   */
  public static boolean isUnfinished(Path file) {
    return LEFTOVER.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** Adds bytes. */
  public void append(byte[] bytes) throws IOException {
    stream.write(bytes);
  }

  /** Ends the writing, and gives the hidden file, so that it can be tried before the commit. */
  public Path stage() throws IOException {
    if (!staged) {
      stream.flush();
      channel.force(false);
      channel.close();
      staged = true;
    }
    return temporary;
  }

  /** Puts the file in place, once its bytes are on the disk. */
  public void commit() throws IOException {
    stage();
    try {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException e) {
      Files.move(temporary, target, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(temporary);
  }

  /** What to tell a user whose choice of a file could not be written. */
  public static String refusal(Path file, IOException failure) {
    return "Cannot write " + file + ": " + cause(failure) + "; choose another place.";
  }

  /** Why a file could not be read or written, in words that can follow a colon. */
  public static String cause(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file, not a folder";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? "the system gave no reason"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }

  /** Not toRealPath, which fails if the last link points to a file that is yet to be made. */
  private static Path followLinks(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links go round in a circle");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  private static void copyPermissions(Path from, Path to) {
    try {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    } catch (IOException | UnsupportedOperationException e) {
      // There is no old file, or this file system keeps no such permissions.
    }
  }
}
