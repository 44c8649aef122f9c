package org.virotrace.workbench.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import javax.swing.Icon;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.virotrace.workbench.Severity;

/** Line icons on a grid of 16 by 16, drawn in the theme's colours at any scale. */
public enum Glyph implements Icon {
  OPEN(
      "Actions.Grey",
      "L 1.5 13.5 1.5 2.5 6 2.5 7.5 4.5 13 4.5 13 7; L 1.5 13.5 4 7 15 7 12.5 13.5 1.5 13.5"),
  RUN("Actions.Green", "F 4 2 13.5 8 4 14"),
  COMPARE("Actions.Green", "F 1 3 8 8 1 13; F 8.5 3 15.5 8 8.5 13"),
  COHORT("Actions.Green", "L 1.5 3.5 7 3.5; L 1.5 8 7 8; L 1.5 12.5 7 12.5; F 9 3.5 15.5 8 9 12.5"),
  STOP("Actions.Red", "F 3 3 13 3 13 13 3 13"),
  EXPORT(
      "Actions.Grey",
      "L 8 1.5 8 10; L 4.5 6.5 8 10 11.5 6.5; L 2.5 10.5 2.5 13.5 13.5 13.5 13.5 10.5"),
  REPORT(
      "Actions.Grey",
      "L 3.5 1.5 9.5 1.5 12.5 4.5 12.5 14.5 3.5 14.5 3.5 1.5; L 6 7.5 10 7.5; L 6 10.5 10 10.5"),
  TERMINAL(
      "Actions.Grey",
      "L 1.5 2.5 14.5 2.5 14.5 13.5 1.5 13.5 1.5 2.5; L 4 6 6.5 8 4 10; L 8.5 10.5 12 10.5"),
  PLUGIN(
      "Actions.Grey",
      "L 5.5 1.5 5.5 5; L 10.5 1.5 10.5 5; L 3.5 5 12.5 5 12.5 8.5 9.5 11.5 6.5 11.5 3.5 8.5 3.5 5; L 8 11.5 8 15"),
  UNDO("Actions.Grey", "L 6 2.5 2.5 6 6 9.5; L 2.5 6 10.5 6 13 8 13 11 10.5 13 7 13"),
  CLOSE("Actions.Grey", "L 4.5 4.5 11.5 11.5; L 11.5 4.5 4.5 11.5"),
  MORE("Actions.Grey", "D 8 3.5 1.2; D 8 8 1.2; D 8 12.5 1.2"),
  EXPANDED("Actions.Grey", "L 4.5 6 8 9.5 11.5 6"),
  COLLAPSED("Actions.Grey", "L 6 4.5 9.5 8 6 11.5"),
  PATIENT("Actions.Blue", "O 8 5 2.8; L 2.5 14 3.5 11.3 6 10 10 10 12.5 11.3 13.5 14"),
  TABLE(
      "Actions.Grey",
      "L 1.5 2.5 14.5 2.5 14.5 13.5 1.5 13.5 1.5 2.5; L 1.5 6 14.5 6; L 6 2.5 6 13.5"),
  DONE("Actions.Green", "L 3 8.5 6.5 12 13 4.5"),
  BUSY("Actions.Blue", "O 8 8 6; L 8 4.5 8 8 10.5 9.5"),
  HALTED("Actions.Grey", "O 8 8 6; L 4 12 12 4"),
  INFO("Actions.Blue", "O 8 8 6.3; L 8 7.5 8 11.3; D 8 5 0.9"),
  WARNING("Actions.Yellow", "L 8 2 14.8 13.8 1.2 13.8 8 2; L 8 6.5 8 9.3; D 8 11.6 0.9"),
  ERROR("Actions.Red", "O 8 8 6.3; L 5.7 5.7 10.3 10.3; L 10.3 5.7 5.7 10.3");

  private static final int SIZE = 16;

  private final String colour;
  private final Path2D lines = new Path2D.Double();
  private final Path2D fills = new Path2D.Double();

  /** Each part is a Line or Filled polygon through points, or an Outlined circle or a Disc. */
  Glyph(String colour, String parts) {
    this.colour = colour;
    for (String part : parts.split("; ")) {
      char kind = part.charAt(0);
      double[] n =
          Arrays.stream(part.substring(2).split(" ")).mapToDouble(Double::parseDouble).toArray();
      Path2D path = kind == 'L' || kind == 'O' ? lines : fills;
      if (kind == 'O' || kind == 'D') {
        path.append(new Ellipse2D.Double(n[0] - n[2], n[1] - n[2], 2 * n[2], 2 * n[2]), false);
      } else {
        path.moveTo(n[0], n[1]);
        for (int i = 2; i < n.length; i += 2) {
          path.lineTo(n[i], n[i + 1]);
        }
      }
    }
  }

  public static Glyph of(Severity severity) {
    return switch (severity) {
      case INFO -> INFO;
      case WARNING -> WARNING;
      case ERROR -> ERROR;
    };
  }

  @Override
  public void paintIcon(
      @Nullable Component owner, @SuppressWarnings("null") Graphics graphics, int x, int y) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.translate(x, y);
    UIScale.scaleGraphics(g);
    g.setColor(
        UIManager.getColor(owner == null || owner.isEnabled() ? colour : "Component.borderColor"));
    g.setStroke(new BasicStroke(1.25f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(lines);
    g.fill(fills);
    g.dispose();
  }

  @Override
  public int getIconWidth() {
    return UIScale.scale(SIZE);
  }

  @Override
  public int getIconHeight() {
    return UIScale.scale(SIZE);
  }
}
