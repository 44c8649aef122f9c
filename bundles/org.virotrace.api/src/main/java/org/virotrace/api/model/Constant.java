package org.virotrace.api.model;

/** A constant of the equations, with its default value. */
public record Constant(String name, String label, String unit, double value) {}
