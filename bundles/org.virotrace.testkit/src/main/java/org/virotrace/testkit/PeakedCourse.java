package org.virotrace.testkit;

import org.virotrace.api.model.Course;
import org.virotrace.api.model.Symbols;

/** A made-up solution, a point a day, whose observables rise to one day and then fall. */
record PeakedCourse(Symbols symbols, double peakDay) implements Course {
  static final int DAYS = 60;

  @Override
  public int size() {
    return DAYS + 1;
  }

  @Override
  public double time(int index) {
    return index;
  }

  @Override
  public double state(int state, int index) {
    return Math.abs(symbols.states().get(state).start()) + 1;
  }

  @Override
  public double log10(int observable, int index) {
    return 6 - Math.abs(index - peakDay) / 10;
  }

  @Override
  public double control(int index) {
    return symbols.control().guess();
  }

  @Override
  public double constant(int constant, int index) {
    return symbols.constants().get(constant).value();
  }
}
