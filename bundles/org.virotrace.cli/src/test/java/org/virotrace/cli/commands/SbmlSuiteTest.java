package org.virotrace.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Public SBML files, which the project may not copy: the property virotrace.sbml names them. */
class SbmlSuiteTest {
  private final Shell shell = Shell.standard();
  @TempDir Path folder;

  private static Path given(String name) {
    Path file = Path.of(System.getProperty("virotrace.sbml", ""), name);
    assumeTrue(Files.exists(file), "virotrace.sbml does not hold " + name);
    return file;
  }

  private List<Path> unpacked() throws IOException {
    List<Path> models = new ArrayList<>();
    try (TarArchiveInputStream in =
        new TarArchiveInputStream(
            new GZIPInputStream(Files.newInputStream(given("suite.tar.gz"))))) {
      for (TarArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (entry.isFile()) {
          Path file =
              Files.write(
                  folder.resolve(Path.of(entry.getName()).getFileName()), in.readAllBytes());
          models.addAll(file.toString().endsWith(".xml") ? List.of(file) : List.of());
        }
      }
    }
    return models;
  }

  @Test
  void eachCaseOfTheTestSuiteIsRightOrRefusedByName() throws IOException {
    List<Path> cases = unpacked();
    List<String> refusals = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Path file : cases) {
      Shell.Reply imported = shell.run("import {} --time-unit day", file);
      if (imported.status() == 0) {
        fault(file, imported.out()).ifPresent(why -> faults.add(file.getFileName() + ": " + why));
      } else {
        refusals.add(imported.err().replace(folder.toString(), ""));
      }
    }
    System.out.println(
        "SBML Test Suite, " + cases.size() + " cases; refused:\n" + String.join("", refusals));
    assertThat(faults).isEmpty();
    assertThat(refusals).allMatch(text -> text.contains("supported")).hasSizeLessThanOrEqualTo(2);
  }

  private Optional<String> fault(Path file, String text) throws IOException {
    String stem = file.toString().replaceFirst("sbml-l.v..xml$", "");
    Properties settings = new Properties();
    settings.load(new StringReader(Files.readString(Path.of(stem + "settings.txt"))));
    List<String> names = List.of(settings.getProperty("variables").strip().split("\\s*,\\s*"));
    List<Scale> scales = names.stream().map(name -> Scale.of(file, name, settings)).toList();
    List<String> shown =
        Stream.concat(
                names.stream(), scales.stream().map(Scale::compartment).filter(id -> !id.isEmpty()))
            .distinct()
            .toList();
    Shell.Reply solved =
        shell.run(
            "simulate --model {} --until {} --steps {} --show {}",
            Files.writeString(folder.resolve("case.model"), text),
            settings.getProperty("duration").strip(),
            settings.getProperty("steps").strip(),
            String.join(",", shown));
    if (solved.status() != 0) {
      return Optional.of(solved.err());
    }
    double[][] found = numbers(solved.out());
    double[][] expected = numbers(Files.readString(Path.of(stem + "results.csv")));
    for (int k = 0; k < expected.length; k++) {
      for (int i = 0; i < names.size(); i++) {
        double value =
            found[k][i + 1]
                * Math.pow(
                    found[k][shown.indexOf(scales.get(i).compartment) + 1], scales.get(i).power);
        double wanted = expected[k][i + 1];
        if (!(Math.abs(value - wanted)
            <= Double.parseDouble(settings.getProperty("absolute"))
                + Double.parseDouble(settings.getProperty("relative")) * Math.abs(wanted))) {
          return Optional.of(
              names.get(i) + " at " + expected[k][0] + " is " + value + ", not " + wanted);
        }
      }
    }
    return Optional.empty();
  }

  /** The power of its compartment's size that turns a species into what a case asks for. */
  private record Scale(String compartment, int power) {
    static Scale of(Path file, String id, Properties settings) {
      Matcher species =
          Pattern.compile("<species (?=[^>]*\\bid=\"" + id + "\")[^>]*compartment=\"(\\w+)\"[^>]*>")
              .matcher(read(file));
      if (!species.find()) {
        return new Scale("", 0);
      }
      boolean asAmount =
          List.of(settings.getProperty("amount").strip().split("\\s*,\\s*")).contains(id);
      return new Scale(
          species.group(1),
          (asAmount ? 1 : 0) - (species.group().contains("hasOnlySubstanceUnits=\"true") ? 1 : 0));
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double[][] numbers(String csv) {
    return csv.strip()
        .lines()
        .skip(1)
        .map(
            line ->
                Stream.of(line.split(","))
                    .mapToDouble(
                        cell -> Double.parseDouble(cell.replaceAll("(?i)inf$", "Infinity")))
                    .toArray())
        .toArray(double[][]::new);
  }

  @Test
  void publishedModelsOfViralDynamicsAreSimulated() throws IOException {
    try (Stream<Path> files = Files.list(given("viral"))) {
      for (Path file : files.toList()) {
        Shell.Reply imported = shell.run("import {}", file);
        if (file.toString().contains("Hancioglu")) {
          assertThat(imported.err()).contains("event", "waits for a state");
        } else {
          Path model = Files.writeString(folder.resolve("viral.model"), imported.out());
          double[][] rows = numbers(shell.ok("simulate --model {} --until 20", model).out());
          assertThat(Arrays.copyOfRange(rows[20], 1, rows[0].length))
              .as(file.toString())
              .isNotEqualTo(Arrays.copyOfRange(rows[0], 1, rows[0].length));
        }
      }
    }
  }
}
