package org.virotrace.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Provider.Kind;
import org.virotrace.plugins.KindNames;

/** Writes a plugin project from the templates. The folder's name gives the plugin its id. */
final class Scaffold {
  private static final Pattern PLACEHOLDER = Pattern.compile("@@(\\w+)@@");
  private static final Map<String, String> LIBRARIES =
      Map.of(
          "org.virotrace.api.jar", "bundles/core",
          "org.virotrace.testkit.jar", "sdk");

  private final Kind kind;
  private final Path folder;
  private final Path install;
  private final String id;
  private final String className;
  private final String packageName;

  Scaffold(Kind kind, Path folder, Path install) {
    this.kind = kind;
    this.folder = folder.toAbsolutePath().normalize();
    this.install = install;
    String word = KindNames.word(kind);
    id = idFor(String.valueOf(this.folder.getFileName()), word);
    StringBuilder name = new StringBuilder();
    for (String part : (id.endsWith(word) ? id : id + "-" + word).split("-")) {
      name.append(Character.toUpperCase(part.charAt(0))).append(part.substring(1));
    }
    className = name.toString();
    packageName = "org.example." + className.toLowerCase(Locale.ROOT);
  }

  /** Lower-case ASCII words that begin with a letter, and not the name of an API type. */
  private static String idFor(String folderName, String kind) {
    String id =
        Normalizer.normalize(folderName, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    if (id.isEmpty() || id.equals(kind) || id.equals("refinement-criterion")) {
      return "my-" + kind;
    }
    return Character.isDigit(id.charAt(0)) || id.matches("refinement|none") ? "my-" + id : id;
  }

  /** Returns the plugin's id. */
  String write() {
    try {
      checkEmpty();
      String word = KindNames.word(kind);
      String path = packageName.replace('.', '/') + "/" + className;
      expand("pom.xml", "pom.xml");
      expand("README.md", "README.md");
      expand(word + "/Plugin.java", "src/main/java/" + path + ".java");
      expand(word + "/Test.java", "src/test/java/" + path + "Test.java");
      // Copies let the project build on any machine, wherever Virotrace is moved.
      Path lib = Files.createDirectories(folder.resolve("lib"));
      for (Map.Entry<String, String> jar : LIBRARIES.entrySet()) {
        Path source = install.resolve(jar.getValue()).resolve(jar.getKey());
        Files.write(lib.resolve(jar.getKey()), Files.readAllBytes(source));
      }
      for (String file :
          new String[] {"mvnw", "mvnw.cmd", ".mvn/wrapper/maven-wrapper.properties"}) {
        save(file, Files.readAllBytes(install.resolve("sdk/wrapper").resolve(file)));
      }
      folder.resolve("mvnw").toFile().setExecutable(true, false);
      return id;
    } catch (IOException e) {
      throw new InputException(
          "The project cannot be written to "
              + folder
              + " ("
              + Refusal.describe(e)
              + "); choose another folder.",
          e);
    }
  }

  private void checkEmpty() throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        if (files.anyMatch(file -> !file.endsWith(".git"))) {
          throw new InputException(folder + " is not empty; name a new or empty folder.");
        }
      }
    } else if (Files.exists(folder)) {
      throw new InputException(folder + " is a file; name a new or empty folder.");
    }
  }

  private void expand(String template, String target) throws IOException {
    Map<String, String> values =
        Map.of("id", id, "class", className, "package", packageName, "kind", KindNames.word(kind));
    try (InputStream in = Scaffold.class.getResourceAsStream("/templates/" + template + ".txt")) {
      String text =
          PLACEHOLDER
              .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
              .replaceAll(match -> Matcher.quoteReplacement(values.get(match.group(1))));
      save(target, text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private void save(String name, byte[] content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.write(file, content);
  }
}
