package org.virotrace.api.run;

import org.jspecify.annotations.Nullable;

/** A figure of a run, with its interval where there is one. */
public record Estimate(
    String name, String label, String unit, double value, @Nullable Interval interval) {}
