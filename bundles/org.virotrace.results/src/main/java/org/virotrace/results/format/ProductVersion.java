package org.virotrace.results.format;

import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The program that writes results. */
public final class ProductVersion {
  private ProductVersion() {}

  /** The version of Virotrace, as its launcher tells the framework. */
  public static String version() {
    return Optional.ofNullable(FrameworkUtil.getBundle(ProductVersion.class))
        .map(Bundle::getBundleContext)
        .map(context -> context.getProperty("virotrace.version"))
        .orElse("unknown");
  }
}
