package org.virotrace.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** A file's content, read once so that the checksum is of what was parsed. */
final class FileBytes {
  private FileBytes() {}

  static byte[] read(Path file, int megabytes) {
    if (Files.isDirectory(file)) {
      throw new Fault("this is a folder; name a file in it");
    }
    int limit = megabytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new Fault(
            "it is larger than the limit of "
                + megabytes
                + " MB; check that it is the right file, or split it");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new Fault("there is no such file; check the path", e);
    } catch (AccessDeniedException e) {
      throw new Fault("you may not read this file; check its permissions", e);
    } catch (IOException e) {
      throw new Fault("it cannot be read (" + e.getMessage() + "); check the path", e);
    }
  }

  static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }

  static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }
}
