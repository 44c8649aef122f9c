package org.virotrace.charts.panel;

/** A colour by its purpose; a {@link Style} gives it a value that suits the ground. */
public record Hue(Role role, double position) {
  /** What a colour is for. */
  public enum Role {
    /** Data and truth. */
    INK,
    /** Guesses and guides. */
    MUTED,
    /** The palette's colour at a whole position. */
    PALETTE,
    /** An ordered scale, from position 0 to 1. */
    RAMP
  }

  public static final Hue INK = new Hue(Role.INK, 0);
  public static final Hue MUTED = new Hue(Role.MUTED, 0);

  public static Hue of(int index) {
    return new Hue(Role.PALETTE, index);
  }
}
