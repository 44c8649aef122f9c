package org.virotrace.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.virotrace.api.InputException;

class ModelFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsWhatEditorsSave(String encoding) throws IOException {
    Path file = folder.resolve("a.model");
    Files.writeString(file, "model a\r\n# per µL\r", Charset.forName(encoding));
    assertEquals("model a\n# per µL\n", ModelFiles.read(file));
  }

  @Test
  void refusesWithAdviceThatSuitsAModelFile() throws IOException {
    assertRefused("there is no such file; check the path.", folder.resolve("none.model"));
    assertRefused("this is not text; name a model file.", file("%PDF-1.7".getBytes(UTF_8)));
    assertRefused(
        "it is empty; a model file starts with a line such as \"model my-model\".",
        file(" \n".getBytes(UTF_8)));
    assertRefused(
        "this is not valid UTF-16 text; save it again as UTF-8.", file(new byte[] {-1, -2, 'm'}));
    assertRefused(
        "it is larger than the limit of 1 MB; check that it is the right file.",
        file(new byte[(1 << 20) + 1]));
  }

  private Path file(byte[] content) throws IOException {
    return Files.write(folder.resolve("a.model"), content);
  }

  private static void assertRefused(String clause, Path file) {
    assertEquals(
        file + ": " + clause,
        assertThrows(InputException.class, () -> ModelFiles.read(file)).getMessage());
  }
}
