package org.virotrace.api.run;

/** What to call a quantity on an axis: its symbol, its name in words, and its unit or nothing. */
public record Label(String name, String text, String unit) {}
