package org.virotrace.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The folder for Felix's cache. That serves one process only, so it is not in the shared home. */
final class Scratch {
  private Scratch() {}

  /** A new private folder. Files.createTempDirectory would first set up the security providers. */
  static Path create() throws IOException {
    Path parent = Path.of(System.getProperty("java.io.tmpdir"));
    boolean posix = parent.getFileSystem().supportedFileAttributeViews().contains("posix");
    while (true) {
      Path folder = parent.resolve("virotrace-" + Long.toHexString(System.nanoTime()));
      try {
        return posix
            ? Files.createDirectory(
                folder,
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
            : Files.createDirectory(folder);
      } catch (FileAlreadyExistsException e) {
        // Another process has this name; the next moment gives another.
      } catch (IOException e) {
        throw new IOException(
            "the folder for temporary files, "
                + parent
                + ", cannot be written. Name another, as in VIROTRACE_OPTS=-Djava.io.tmpdir=DIR.",
            e);
      }
    }
  }

  static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
