package org.virotrace.model.file.syntax;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What a node of an expression computes, and how that is written in Java. */
public enum Op {
  NUMBER(0, ""),
  TIME(0, "t"),
  CONTROL(0, "e"),
  STATE(0, "x[%s]"),
  CONSTANT(0, "p[%s]"),
  ADD(2, "(%s + %s)"),
  SUBTRACT(2, "(%s - %s)"),
  MULTIPLY(2, "(%s * %s)"),
  DIVIDE(2, "(%s / %s)"),
  POWER(2, "Math.pow(%s, %s)"),
  /** A product that is 0 if its second factor is, even where the first is infinite. */
  DAMPED(2, "damped(%s, %s)"),
  NEGATE(1, "(-%s)"),
  EXP(1, "Math.exp(%s)"),
  LOG(1, "Math.log(%s)"),
  LOG10(1, "Math.log10(%s)"),
  SQRT(1, "Math.sqrt(%s)"),
  SIN(1, "Math.sin(%s)"),
  COS(1, "Math.cos(%s)"),
  TANH(1, "Math.tanh(%s)");

  /** By the names that model files use. */
  public static final Map<String, Op> FUNCTIONS =
      Collections.unmodifiableMap(
          new TreeMap<>(
              Map.of(
                  "exp", EXP, "log", LOG, "ln", LOG, "log10", LOG10, "sqrt", SQRT, "sin", SIN,
                  "cos", COS, "tanh", TANH)));

  private final int operands;
  private final String java;

  Op(int operands, String java) {
    this.operands = operands;
    this.java = java;
  }

  public int operands() {
    return operands;
  }

  public String java(String first, String second) {
    return String.format(Locale.ROOT, java, first, second);
  }

  public double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case DAMPED -> b == 0 ? 0 : a * b;
      case NEGATE -> -a;
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case SQRT -> Math.sqrt(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TANH -> Math.tanh(a);
      default -> throw new IllegalStateException(this + " has no operands.");
    };
  }
}
