package org.virotrace.api.model;

/**
 * A figure that sums up a solution.
 *
 * @param name a short identifier fit for a column heading, such as {@code peak_day}
 */
public record Quantity(String name, String label, String unit, double value) {}
