package org.virotrace.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The check of the API fails when it should, and only then. Each row is a type before and after.
 */
class ApiCheckTest {
  private static final String HEAD =
      "package api; import java.util.*; import org.osgi.annotation.versioning.*; public ";
  // Opening the whole class path for each row would take most of the time.
  private static final String ANNOTATIONS =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .filter(entry -> entry.contains("org.osgi.annotation.versioning"))
          .findFirst()
          .orElseThrow();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A { void f(); void g(); } | interface A { void f(); } | METHOD_REMOVED
          record A(int x) {} | record A(int x, int y) {} | CONSTRUCTOR_REMOVED
          interface A { class B {} } | interface A {} | CLASS_REMOVED
          class A { protected void f() {} } | class A { void f() {} } | LESS_ACCESSIBLE
          enum A { X, Y } | enum A { X } | FIELD_REMOVED
          interface A { int f(); } | interface A { long f(); } | RETURN_TYPE_CHANGED
          interface A {} | interface A { void f(); } | METHOD_ADDED_TO_INTERFACE
          interface A {} | interface A extends Runnable {} | api.A
          abstract class A {} | abstract class A { protected abstract void f(); } | ABSTRACT_ADDED
          interface A { default void f() {} } | interface A { void f(); } | METHOD_NOW_ABSTRACT
          interface A { void f(); } | interface A { void f() throws Exception; } | NOW_THROWS
          interface A { void f() throws Exception; } | interface A { void f(); } | NO_LONGER_THROWS
          class A { public A() {} } | class A { public A() throws Exception {} } | NOW_THROWS
          interface A { List<Long> f(); } | interface A { List<Byte> f(); } | GENERIC
          interface A { void f(List<List<Long>> x); } | interface A { void f(List<List<Byte>> x); } | GENERIC
          interface A { void f(List<long[]> x); } | interface A { void f(List<byte[]> x); } | GENERIC
          interface A { List<Number> f(); } | interface A { List<? extends Number> f(); } | GENERIC
          record A(Map<Long, Long> x) {} | record A(Map<Long, Byte> x) {} | GENERIC
          class A { public A(List<Long> x) {} } | class A { public A(List<Byte> x) {} } | GENERIC
          interface A extends Comparable<Long> {} | interface A extends Comparable<Byte> {} | GENERIC
          interface A<T> {} | interface A<T extends Number> {} | GENERIC
          interface A { void f(int... x); } | interface A { void f(int[] x); } | VARARGS
          class A {} | final class A {} | NOT_EXTENDABLE
          interface A {} | sealed interface A { record B() implements A {} } | NOT_EXTENDABLE
          @ConsumerType interface A {} | @ProviderType interface A {} | NOT_EXTENDABLE
          interface A { int X = 1; } | interface A { int X = 2; } | CONSTANT_CHANGED
          """)
  void aBreakFailsThoughTheVersionIsRaised(String before, String after, String fault)
      throws IOException {
    assertThat(faults(bundle(before, "1.0.0"), bundle(after, "1.1.0")))
        .anyMatch(line -> line.contains(fault));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @ConsumerType interface A {} | @ConsumerType interface A { default void f() {} }
          @ProviderType interface A {} | @ProviderType interface A { void f(); }
          interface A { interface B extends A {} } | interface A { default void f() {} interface B extends A {} }
          interface A {} | interface A { interface B extends Runnable { void f() throws Exception; } }
          interface A {} | interface A { static void f() throws Exception {} }
          interface A<T> {} | interface A<T> extends java.io.Serializable {}
          enum A { X } | enum A { X, Y }
          class A {} | class A { public int x; }
          class A { public void f() {} } | class A { @Deprecated public void f() {} }
          record A(List<Long> x) {} | record A(List<Long> x, Set<Byte> y) { @Deprecated public A(List<Long> x) { this(x, null); } }
          record A(List<Long> x) { public A(Set<Byte> y) { this(List.of()); } } | record A(List<Long> x, int z) { public A(Set<Byte> y) { this(List.of()); } public A(List<Long> x) { this(x, 0); } }
          """)
  void anAdditionPassesOnceTheMinorVersionIsRaised(String before, String after) throws IOException {
    Path released = bundle(before, "1.0.0");
    assertThat(faults(released, bundle(after, "1.1.0"))).isEmpty();
    assertThat(faults(released, bundle(after, "1.0.1")))
        .singleElement()
        .asString()
        .contains("raise its @Version to 1.1.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public int f() { return 1; } } | class A { public int f() { return 2; } }
          class A { int x; void f() {} } | class A { private Runnable y = () -> {}; }
          class A { class B { public void f() {} } } | class A { private class C { public int x; } }
          """)
  void aChangeThatNoCallerSeesNeedsNoNewVersion(String before, String after) throws IOException {
    assertThat(faults(bundle(before, "1.0.0"), bundle(after, "1.0.0"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2.0.0, shuts out",
    "1.0.0, shuts out",
    "1.1.0\";x-internal:=\"true, no longer exported"
  })
  void anExportThatReleasedPluginsCannotImportFails(String version, String fault)
      throws IOException {
    assertThat(faults(bundle("class A {}", "1.1.0"), bundle("class A {}", version)))
        .singleElement()
        .asString()
        .contains(fault);
  }

  private static List<String> faults(Path released, Path current) throws IOException {
    return ApiCheck.faults(List.of(released), List.of(current));
  }

  private Path bundle(String type, String version) throws IOException {
    Path work = Files.createTempDirectory(folder, "bundle");
    Path source = Files.writeString(work.resolve("A.java"), HEAD + type);
    Path manifest =
        Files.writeString(
            work.resolve("manifest"), "Export-Package: api;version=\"" + version + "\"\n");
    Path jar = work.resolve("api.jar");
    run("javac", "-proc:none", "-cp", ANNOTATIONS, "-d", work.toString(), source.toString());
    run("jar", "cfm", jar.toString(), manifest.toString(), "-C", work.toString(), "api");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
