package org.virotrace.api.run;

/** A 95% interval. */
public record Interval(double lower, double upper) {}
