package org.virotrace.results;

import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The program that writes results. */
public final class Product {
  private Product() {}

  /** The version of Virotrace, as its launcher tells the framework. */
  public static String version() {
    return Optional.ofNullable(FrameworkUtil.getBundle(Product.class))
        .map(Bundle::getBundleContext)
        .map(context -> context.getProperty("virotrace.version"))
        .orElse("unknown");
  }
}
