package org.virotrace.charts.panel;

import java.awt.Color;
import java.awt.Font;

/**
 * The colours of a figure. The palette is Okabe and Ito's, which colour-blind readers tell apart.
 */
public enum Style {
  LIGHT(0xFFFFFF, 0x1F2328, 0x6E7781, 0xE8EBEE),
  DARK(0x1E1F22, 0xDFE1E5, 0x9DA0A8, 0x34363B),
  /** Black on white, for export. */
  PAPER(0xFFFFFF, 0x000000, 0x666666, 0xE9E9E9);

  private static final int[] ON_LIGHT = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9
  };
  private static final int[] ON_DARK = {0x56B4E9, 0xE69F00, 0x2BC49A, 0xE39BC3, 0xF0E442, 0xF47F3A};

  /** Stops of the viridis scale, without the end that would vanish on the ground. */
  private static final int[] RAMP_ON_LIGHT = {0x9FDA3A, 0x1FA187, 0x365C8D, 0x440154};

  private static final int[] RAMP_ON_DARK = {0x4A6FA5, 0x1FA187, 0x7AD151, 0xFDE725};

  private final int ground;
  private final int ink;
  private final int muted;
  private final int grid;

  Style(int ground, int ink, int muted, int grid) {
    this.ground = ground;
    this.ink = ink;
    this.muted = muted;
    this.grid = grid;
  }

  public Color ground() {
    return new Color(ground);
  }

  public Color ink() {
    return new Color(ink);
  }

  public Color muted() {
    return new Color(muted);
  }

  Color grid() {
    return new Color(grid);
  }

  /** The colour of the trace with that index. */
  public Color colour(int index) {
    int[] palette = this == DARK ? ON_DARK : ON_LIGHT;
    return new Color(palette[Math.floorMod(index, palette.length)]);
  }

  Color colour(Hue hue) {
    return switch (hue.role()) {
      case INK -> ink();
      case MUTED -> muted();
      case PALETTE -> colour((int) hue.position());
      case RAMP -> ramp(hue.position());
    };
  }

  private Color ramp(double position) {
    int[] stops = this == DARK ? RAMP_ON_DARK : RAMP_ON_LIGHT;
    double place = position * (stops.length - 1);
    int first = Math.min((int) place, stops.length - 2);
    float share = (float) (place - first);
    float[] mixed = new Color(stops[first]).getRGBColorComponents(new float[3]);
    float[] next = new Color(stops[first + 1]).getRGBColorComponents(new float[3]);
    for (int i = 0; i < 3; i++) {
      mixed[i] = Math.min(1, mixed[i] * (1 - share) + next[i] * share);
    }
    return new Color(mixed[0], mixed[1], mixed[2]);
  }

  public static Font font(int weight, int size) {
    return new Font(Font.SANS_SERIF, weight, size);
  }
}
