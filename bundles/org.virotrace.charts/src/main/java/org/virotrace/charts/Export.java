package org.virotrace.charts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.virotrace.charts.panel.Panel;
import org.virotrace.charts.panel.Series;
import org.virotrace.charts.panel.Style;
import org.virotrace.files.AtomicFile;
import org.virotrace.results.RunText;
import org.virotrace.results.format.Csv;

/** Figures as files, on white. No display is needed, and files are written atomically. */
public final class Export {
  private static final int PANEL_WIDTH = 500;
  private static final int PANEL_HEIGHT = 260;
  private static final int TITLE_HEIGHT = 30;

  /** Pixels to a point: a figure of two columns prints 17 cm wide at 300 dpi. */
  private static final int PNG_SCALE = 2;

  private final Figure figure;
  private final int panelWidth;
  private final int panelHeight;
  private final int top;
  private final int width;
  private final int height;

  private Export(Figure figure) {
    this.figure = figure;
    panelWidth = figure.columns() == 1 ? PANEL_WIDTH * 3 / 2 : PANEL_WIDTH;
    panelHeight = figure.rows().size() == 1 ? PANEL_HEIGHT * 3 / 2 : PANEL_HEIGHT;
    top = figure.title().isEmpty() ? 0 : TITLE_HEIGHT;
    width = figure.columns() * panelWidth;
    height = top + figure.rows().size() * panelHeight + 6;
  }

  /** Fails, with whatever the runtime throws, on a system where Java has no fonts. */
  public static void checkFonts() {
    Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR).createGraphics();
    g.getFontMetrics(Style.font(Font.PLAIN, 12)).stringWidth("0");
    g.dispose();
  }

  public static void png(Figure figure, Path file) throws IOException {
    BufferedImage image = new Export(figure).image();
    AtomicFile.write(
        file,
        out -> {
          try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
          }
        });
  }

  public static void svg(Figure figure, Path file) throws IOException {
    svg(svgElement(figure, "f"), file);
  }

  /** Saves what {@link #svgElement} has drawn. */
  public static void svg(String element, Path file) throws IOException {
    String text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element + "\n";
    AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** A row for each point that is drawn. A band has its lower edge in y. */
  public static void csv(Figure figure, Path file) throws IOException {
    Csv csv = new Csv().texts(List.of("panel", "series", "x", "y", "upper")).endRow();
    for (Panel panel : figure.panels()) {
      for (Series series : panel.series()) {
        for (int i = 0; i < series.x().size(); i++) {
          if (Double.isFinite(series.y().get(i))) {
            csv.text(panel.title()).text(series.name()).number(series.x().get(i));
            csv.optional(series.mark().isGuide() ? null : Double.valueOf(series.y().get(i)));
            csv.optional(
                series.mark() == Series.Mark.BAND ? Double.valueOf(series.upper().get(i)) : null);
            csv.endRow();
          }
        }
      }
    }
    AtomicFile.write(file, out -> out.write(csv.bytes()));
  }

  /**
   * The figure as an element that a page can hold.
   *
   * @param prefix of its ids; it must differ between the figures of one page
   */
  public static String svgElement(Figure figure, String prefix) {
    Export export = new Export(figure);
    return SvgCanvas.element(export.width, export.height, prefix, export::draw);
  }

  private BufferedImage image() {
    BufferedImage image =
        new BufferedImage(PNG_SCALE * width, PNG_SCALE * height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    try {
      g.scale(PNG_SCALE, PNG_SCALE);
      draw(g);
    } finally {
      g.dispose();
    }
    return image;
  }

  private void draw(Graphics2D g) {
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setPaint(Style.PAPER.ground());
    g.fillRect(0, 0, width, height);
    if (top > 0) {
      g.setPaint(Style.PAPER.ink());
      g.setFont(Style.font(Font.BOLD, 16));
      g.drawString(RunText.printable(figure.title()), 10, 22);
    }
    for (int row = 0; row < figure.rows().size(); row++) {
      List<Panel> panels = figure.rows().get(row);
      for (int column = 0; column < panels.size(); column++) {
        Rectangle2D area =
            new Rectangle2D.Double(
                column * panelWidth, top + row * panelHeight, panelWidth, panelHeight);
        panels.get(column).chart(Style.PAPER).draw(g, area);
      }
    }
  }
}
