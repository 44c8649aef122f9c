package org.virotrace.cli.options;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.InputException;
import picocli.CommandLine.Option;

/** Short forms of the settings that ask more of a fit. */
public final class InferenceOptions {
  public static final String CROSS_VALIDATE = "cross-validate";

  @Option(
      names = "--until",
      paramLabel = "DAY",
      description = "Forecast: carry curves and bands on to this day.")
  @Nullable String until;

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

  /** These settings and those that the options on the data stand for, under a preset. */
  public Map<String, String> settings(DataOptions data, String preset) {
    Map<String, String> settings = new HashMap<>(data.settings(preset));
    String day = until;
    if (day != null) {
      OptionValues.refuseUnderPaper("--until", preset);
      if (!OptionValues.isNumber(day)) {
        throw new InputException("The option --until needs a day, such as 365, not '" + day + "'.");
      }
      settings.put("until", day);
    }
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
