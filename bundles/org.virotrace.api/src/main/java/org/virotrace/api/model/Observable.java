package org.virotrace.api.model;

/**
 * Something that is measured. It is positive, and is compared with data in log10.
 *
 * @param noise the usual standard deviation of a measurement, in log10
 */
public record Observable(String name, String label, String unit, double noise) {}
