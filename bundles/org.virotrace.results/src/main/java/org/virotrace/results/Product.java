package org.virotrace.results;

/** The program that writes results. */
public final class Product {
  private Product() {}

  /** The version of Virotrace, as its launcher gives it. */
  public static String version() {
    return System.getProperty("virotrace.version", "unknown");
  }
}
