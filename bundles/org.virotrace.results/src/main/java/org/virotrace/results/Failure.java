package org.virotrace.results;

/** A patient for whom there is no run, and the sentence that says why. */
public record Failure(String patient, String reason) {}
