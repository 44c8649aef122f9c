package org.virotrace.modeleditor;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.virotrace.files.ModelFiles;

/** Texts to start from: our own, and the model files in the installation's folder of examples. */
record Examples(Path folder) {
  static String starter() {
    try (InputStream in = Examples.class.getResourceAsStream("starter.model")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Path> files() {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> file.toString().endsWith(ModelFiles.EXTENSION)).sorted().toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}
