package org.virotrace.api;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An immutable list of numbers. */
public final class Doubles {
  private final double[] values;

  private Doubles(double[] values) {
    this.values = values;
  }

  /** A copy of the given numbers. */
  public static Doubles of(double... values) {
    return new Doubles(values.clone());
  }

  /** The function's values at 0, 1, ..., size - 1. */
  public static Doubles generate(int size, IntToDoubleFunction function) {
    double[] values = new double[size];
    Arrays.setAll(values, function);
    return new Doubles(values);
  }

  public int size() {
    return values.length;
  }

  public double get(int index) {
    return values[index];
  }

  public double last() {
    return values[values.length - 1];
  }

  /** A copy that the caller may change. */
  public double[] toArray() {
    return values.clone();
  }

  public DoubleStream stream() {
    return Arrays.stream(values);
  }

  public Doubles map(DoubleUnaryOperator function) {
    return generate(values.length, i -> function.applyAsDouble(values[i]));
  }

  /** In an increasing list, the index of the last entry that is at most the value, or -1. */
  public int floorIndex(double value) {
    // Adding zero turns -0.0 into 0.0, which the search would tell apart.
    int found = Arrays.binarySearch(values, value + 0.0);
    return found >= 0 ? found : -found - 2;
  }

  /** Whether all entries are finite and each is greater than the one before. */
  public boolean isIncreasing() {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i]) || i > 0 && values[i] <= values[i - 1]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Doubles that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
