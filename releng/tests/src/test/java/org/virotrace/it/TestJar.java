package org.virotrace.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds a criterion's bundle, sound unless a test spoils it. */
final class TestJar {
  private static final String SOURCE =
      """
      package sample;
      import java.util.List;
      import org.virotrace.api.*;
      import org.virotrace.api.refinement.*;
      public class Criterion implements RefinementCriterion {
        public Criterion() { %s }
        public String id() { return "%s"; }
        public String description() { return "A sample"; }
        public Marking mark(MeshSolution solution, Settings settings) {
          Doubles ones = Doubles.generate(solution.cells(), i -> 1);
          %s
        }
      }
      """;
  private static final String COMPONENT =
      """
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="sample">
        <implementation class="sample.Criterion"/>
        <service><provide interface="org.virotrace.api.refinement.RefinementCriterion"/></service>
      </scr:component>
      """;
  private static final String IMPORTS = "org.virotrace.api,org.virotrace.api.refinement";

  private final Manifest manifest = new Manifest();
  private final String name;
  private String id;
  private String constructor = "";
  private String shared = "";
  private String mark = "return new Marking(ones, 1, List.of(0));";

  /** The bundle {@code sample.NAME}, whose criterion has the id NAME and splits the first cell. */
  TestJar(String name) {
    this.name = name;
    id = name;
    header("Manifest-Version", "1.0");
    header("Bundle-ManifestVersion", "2");
    header("Bundle-SymbolicName", "sample." + name);
    header("Bundle-Version", "1.0.0");
    header("Import-Package", IMPORTS);
    header("Service-Component", "OSGI-INF/*.xml");
  }

  TestJar header(String key, String value) {
    manifest.getMainAttributes().putValue(key, value);
    return this;
  }

  TestJar alsoImporting(String clause) {
    return header("Import-Package", IMPORTS + "," + clause);
  }

  TestJar id(String other) {
    id = other;
    return this;
  }

  TestJar constructor(String statements) {
    constructor = statements;
    return this;
  }

  TestJar mark(String statements) {
    mark = statements;
    return this;
  }

  /** Compiles against {@code shared.Library} with these members; a jar that exports it holds it. */
  TestJar library(String members) {
    shared = members;
    return this;
  }

  /** Writes {@code NAME.jar} into a new folder inside this one. */
  Path build(Path folder) throws IOException {
    Path work = Files.createTempDirectory(folder, name);
    Path source =
        Files.writeString(work.resolve("Criterion.java"), SOURCE.formatted(constructor, id, mark));
    Path library =
        Files.writeString(
            work.resolve("Library.java"), "package shared; public class Library {" + shared + "}");
    Path api = Distribution.install().resolve("bundles/core/org.virotrace.api.jar");
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    String[] options = {
      "-proc:none",
      "-cp",
      api.toString(),
      "-d",
      work.toString(),
      source.toString(),
      library.toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, log, log, options);
    assertThat(status).as(log.toString(StandardCharsets.UTF_8)).isZero();
    Path file = work.resolve(name + ".jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest);
        Stream<Path> classes = Files.list(work.resolve("sample"))) {
      jar.putNextEntry(new JarEntry("OSGI-INF/sample.xml"));
      jar.write(COMPONENT.getBytes(StandardCharsets.UTF_8));
      for (Path each : classes.toList()) {
        jar.putNextEntry(new JarEntry("sample/" + each.getFileName()));
        Files.copy(each, jar);
      }
      if (manifest.getMainAttributes().getValue("Export-Package") != null) {
        jar.putNextEntry(new JarEntry("shared/Library.class"));
        Files.copy(work.resolve("shared/Library.class"), jar);
      }
    }
    return file;
  }
}
