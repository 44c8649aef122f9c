package org.virotrace.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.virotrace.files.UnreadableException.Reason;

/** A file's content, read once so that the checksum is of what was parsed. */
public final class FileBytes {
  private FileBytes() {}

  public static byte[] read(Path file, int megabytes) throws UnreadableException {
    if (Files.isDirectory(file)) {
      throw new UnreadableException(Reason.NO_ACCESS, "this is a folder; name a file in it");
    }
    int limit = megabytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new UnreadableException(
            Reason.TOO_LARGE,
            "it is larger than the limit of " + megabytes + " MB; check that it is the right file");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new UnreadableException(Reason.NO_ACCESS, "there is no such file; check the path", e);
    } catch (AccessDeniedException e) {
      throw new UnreadableException(
          Reason.NO_ACCESS, "you may not read this file; check its permissions", e);
    } catch (IOException e) {
      throw new UnreadableException(
          Reason.NO_ACCESS, "it cannot be read (" + e.getMessage() + "); check the path", e);
    }
  }

  public static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }
}
