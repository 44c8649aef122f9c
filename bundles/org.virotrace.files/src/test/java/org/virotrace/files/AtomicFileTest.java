package org.virotrace.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    assertThrows(
        IOException.class,
        () ->
            AtomicFile.write(
                file,
                out -> {
                  out.write(new byte[1 << 20]);
                  assertEquals("old", Files.readString(file));
                  throw new IOException("No space left on device");
                }));
    assertEquals("old", Files.readString(file));
    assertThat(folder.toFile().list()).containsExactly("a.txt");
    AtomicFile.write(file, out -> out.write("new".getBytes(UTF_8)));
    assertEquals("new", Files.readString(file));
  }

  @Test
  void makesMissingFoldersAndWritesUtf8(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a/b/c.txt");
    AtomicFile.write(file, "µ");
    assertThat(file).hasBinaryContent(new byte[] {(byte) 0xC2, (byte) 0xB5});
  }

  @Test
  void aStagedFileIsWholeButHiddenUntilItsCommit(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.jar");
    for (boolean commit : new boolean[] {false, true}) {
      try (AtomicFile atomic = new AtomicFile(file)) {
        atomic.append("new".getBytes(UTF_8));
        assertThat(atomic.stage()).hasContent("new").matches(AtomicFile::isUnfinished);
        assertThat(file).doesNotExist();
        if (commit) {
          atomic.commit();
        }
      }
      assertEquals(commit ? List.of("a.jar") : List.of(), List.of(folder.toFile().list()));
    }
    assertThat(file).hasContent("new");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksStayAndTheirFileIsWrittenEvenIfItIsNew(@TempDir Path folder) throws IOException {
    Path real = Files.createDirectory(folder.resolve("real"));
    Path second = Files.createSymbolicLink(real.resolve("second"), Path.of("a.txt"));
    Path first = Files.createSymbolicLink(folder.resolve("first"), Path.of("real/second"));
    for (String text : List.of("made", "replaced")) {
      AtomicFile.write(first, text);
      assertThat(real.resolve("a.txt")).hasContent(text);
      assertThat(List.of(first, second)).allMatch(Files::isSymbolicLink);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsPermissionsAndANewOneGetsTheUsual(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("a.txt");
    AtomicFile.write(file, "old");
    assertEquals(
        Files.getPosixFilePermissions(Files.createFile(folder.resolve("usual"))),
        Files.getPosixFilePermissions(file));
    for (String permissions : List.of("rw-------", "rw-rw-r--", "r--r-----")) {
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
      AtomicFile.write(file, permissions);
      assertThat(file).hasContent(permissions);
      assertEquals(permissions, PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void whatCannotBeAFileIsRefusedAndLeftAlone(@TempDir Path folder) throws Exception {
    Path plain = Files.writeString(folder.resolve("plain"), "old");
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    Path away = Files.createSymbolicLink(folder.resolve("away"), Path.of("unmounted/a.txt"));
    assertEquals("it is a folder", refusal(folder));
    assertEquals(plain + " is a file, not a folder", refusal(plain.resolve("a.txt")));
    assertEquals("it is not an ordinary file", refusal(pipe));
    assertEquals("its links go round in a circle", refusal(loop));
    assertEquals("there is no such file or folder", refusal(away));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("plain", "pipe", "loop", "away");
  }

  private static String refusal(Path file) {
    return AtomicFile.cause(assertThrows(IOException.class, () -> AtomicFile.write(file, "new")));
  }
}
