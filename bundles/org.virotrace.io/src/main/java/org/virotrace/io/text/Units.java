package org.virotrace.io.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Numbers;

/**
 * How values are written, as far as a heading or an option says.
 *
 * @param microlitres the volume that a count is per; 0 if not said
 * @param factor a multiplier, as in 10^9/L
 * @param international true for IU, which are not copies
 */
public record Units(
    @Nullable Scale scale,
    double microlitres,
    double factor,
    boolean percent,
    boolean international) {
  public static final Units UNSAID = new Units(null, 0, 1, false, false);
  public static final double ML = 1e3;
  static final double LITRE = 1e6;

  /** Per uL. */
  public static final double HIGHEST_CD4 = 6000;

  /** Plain values, or their logarithms to some base. */
  public enum Scale {
    LINEAR(0),
    LOG10(10),
    LN(Math.E),
    LOG2(2);

    private final double base;

    Scale(double base) {
      this.base = base;
    }

    public double toLinear(double value) {
      return this == LINEAR ? value : Math.pow(base, value);
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** These units, completed by the others. */
  public Units or(Units other) {
    boolean said = microlitres > 0 || factor != 1;
    return new Units(
        scale == null ? other.scale : scale,
        microlitres > 0 ? microlitres : other.microlitres,
        said ? factor : other.factor,
        percent || !said && other.percent,
        international || other.international);
  }

  public Units withScale(Scale other) {
    return new Units(other, microlitres, factor, percent, international);
  }

  public boolean isLog() {
    return scale != null && scale != Scale.LINEAR;
  }

  /** Such as "per mL"; empty if nothing is said. */
  public String volumeLabel() {
    String per =
        microlitres == 0
            ? ""
            : microlitres == 1 ? "per uL" : microlitres == ML ? "per mL" : "per L";
    return factor == 1 ? per : ("times " + Numbers.exact(factor) + " " + per).strip();
  }
}
