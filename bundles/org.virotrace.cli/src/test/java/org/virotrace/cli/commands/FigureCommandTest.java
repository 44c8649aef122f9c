package org.virotrace.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.virotrace.cli.Exit;

class FigureCommandTest {
  @TempDir static Path folder;
  private static Path result;

  @BeforeAll
  static void fit() throws IOException {
    Path data =
        Files.writeString(
            folder.resolve("in.csv"),
            "id,day,VL,CD8 count\na,0,2000,0\na,7,2e6,1200\na,14,1e6,1900\na,30,4e4,1500\nb,0,900,600\nb,9,3e6,\nb,28,9e4,\n");
    result =
        Files.writeString(
            folder.resolve("r.json"), Shell.standard().ok("fit {} --json", data).out());
  }

  private static Path figure(String name, String words, Object... values) {
    Path file = folder.resolve(name);
    Shell.standard()
        .ok(
            "figure {} --overwrite --out {} " + words,
            Stream.concat(Stream.of(result, file), Stream.of(values)).toArray());
    return file;
  }

  /** Ink in the outermost pixels means that something was cut off. */
  private static void assertInkedAndUnclipped(BufferedImage image) {
    int inked = 0;
    for (int x = 0; x < image.getWidth(); x++) {
      for (int y = 0; y < image.getHeight(); y++) {
        boolean ink = (image.getRGB(x, y) & 0xFF) < 200;
        inked += ink ? 1 : 0;
        if (ink && (x == 0 || y == 0 || x == image.getWidth() - 1 || y == image.getHeight() - 1)) {
          throw new AssertionError("Ink at the edge, at " + x + ", " + y);
        }
      }
    }
    assertThat(inked).isGreaterThan(image.getWidth() * image.getHeight() / 100);
  }

  @Test
  void eachFormatHasTheSizeThatWasAskedFor() throws IOException {
    Path png = figure("f.png", "--patient a --height 200");
    BufferedImage image = ImageIO.read(png.toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(1004, 2362);
    assertThat(new String(Files.readAllBytes(png), StandardCharsets.ISO_8859_1))
        .as("11811 pixels a metre")
        .contains("pHYs\0\0.#");
    assertInkedAndUnclipped(image);
    assertThat(figure("f.svg", "--width 170 --height 60"))
        .content()
        .contains("width=\"170mm\"", "height=\"60mm\"");
    try (PDDocument pdf = Loader.loadPDF(figure("f.pdf", "--patient a").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4).isCloseTo(85, within(0.01));
      assertInkedAndUnclipped(new PDFRenderer(pdf).renderImageWithDPI(0, 150));
    }
  }

  @Test
  void axesAndAnotherSeriesAreAsAsked() {
    assertThat(figure("a.svg", "--patient a --plot fit:V").toFile())
        .content()
        .contains(">10\u2074<")
        .doesNotContain("CD8");
    assertThat(figure("a.svg", "--patient a --plot fit:V --y-axis linear").toFile())
        .content()
        .doesNotContain(">10\u2074<");
    assertThat(figure("a.svg", "--patient a --plot control --over {}", "CD8 count").toFile())
        .content()
        .contains(">CD8 count<", "without 1 at zero or a limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x.pdf | --patient a --plot E         | choose from control, relative-control, fit:V
          x.pdf | --patient a --over NK        | the other columns are CD8 count
          x.pdf | --width 30                   | needs a width of 50 mm
          x.pdf | --patient a --height 40      | needs a height of
          x.pdf | --days 500:                  | in days that the figure shows
          x.png | --width 2000 --dpi 2400      | more than 50 million pixels
          x.eps | --patient a                  | must end in .pdf, .svg or .png
          r.json | --patient a                 | exists already
          """)
  void whatCannotBeDrawnIsRefused(String name, String words, String reason) {
    Shell.Reply reply =
        Shell.standard().run("figure {} --out {} " + words, result, folder.resolve(name));
    assertThat(reply.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(reply.err()).contains(reason);
  }
}
