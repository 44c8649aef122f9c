package org.virotrace.api.data;

/**
 * Where data came from.
 *
 * @param name a file's path as given, or the citation of built-in data
 * @param sha256 of the file's bytes, in hexadecimal; empty if there is no file
 */
public record Origin(String name, String sha256) {}
