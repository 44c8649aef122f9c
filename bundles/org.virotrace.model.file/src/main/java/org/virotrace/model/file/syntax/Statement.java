package org.virotrace.model.file.syntax;

import java.util.Map;
import java.util.Objects;

/**
 * One statement of a model file, parsed but not yet checked.
 *
 * @param label empty if none is given, like the unit
 * @param parts its expressions
 */
public record Statement(
    Kind kind, Token name, Map<Part, Formula> parts, String unit, String label, boolean signed) {
  /** Each with an example, which also begins with its keyword. */
  public enum Kind {
    MODEL("model my-model"),
    CONSTANT("constant c = 2.4"),
    STATE("state V = 1"),
    CONTROL("control E = 2 in [0.1, 100]"),
    LET("let infection = beta*T*V"),
    RATE("d/dt(V) = rho*I - c*V"),
    OBSERVE("observe V = V"),
    PRIOR("prior rho = 700 spread 1"),
    REPORT("report R0 = rho*beta*T/(d*E*c)");

    private final String example;

    Kind(String example) {
      this.example = example;
    }

    public String example() {
      return example;
    }

    public String keyword() {
      return example.split("[ (]")[0];
    }
  }

  /** The places in a statement where an expression can stand. */
  public enum Part {
    VALUE,
    LOWER,
    UPPER,
    NOISE,
    SPREAD
  }

  public boolean has(Part part) {
    return parts.containsKey(part);
  }

  public Formula get(Part part) {
    return Objects.requireNonNull(parts.get(part));
  }

  public String id() {
    return name.text();
  }

  public String labelOrName() {
    return label.isBlank() ? id() : label;
  }
}
