package org.virotrace.api.data;

import java.util.List;

/**
 * Where data came from.
 *
 * @param name a file's path as given, or the citation of built-in data
 * @param sha256 of the file's bytes, in hexadecimal; empty if there is no file
 * @param options the command-line words with which the file was read, such as {@code --lod 100}
 */
public record Origin(String name, String sha256, List<String> options) {
  public Origin {
    options = List.copyOf(options);
  }

  /** Data that were read without options. */
  public Origin(String name, String sha256) {
    this(name, sha256, List.of());
  }
}
