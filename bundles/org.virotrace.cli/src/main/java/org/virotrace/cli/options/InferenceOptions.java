package org.virotrace.cli.options;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Short forms of two settings. */
public final class InferenceOptions {
  public static final String CROSS_VALIDATE = "cross-validate";

  @Option(
      names = "--cross-validate",
      description =
          "Also give the leave-one-out error, beside a constant control's and straight lines'.")
  boolean crossValidate;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "Also give this constant's profile likelihood.")
  @Nullable String profile;

  public Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>();
    if (crossValidate) {
      settings.put(CROSS_VALIDATE, "true");
    }
    String name = profile;
    if (name != null) {
      settings.put("profile", name);
    }
    return settings;
  }
}
