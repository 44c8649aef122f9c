package org.virotrace.results.folder;

import java.util.List;
import java.util.Optional;
import org.virotrace.api.Setting;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.SettingGroup;

/** How the settings that a user left alone differ from those that a run recorded. */
public final class DefaultChanges {
  private DefaultChanges() {}

  /**
   * The first difference, in words that follow "results".
   *
   * @param today the settings of the run's request, with the defaults that its patient has now
   */
  public static Optional<String> change(Run run, List<SettingGroup> today) {
    List<Setting> left =
        today.stream()
            .flatMap(group -> group.settings().stream())
            .filter(setting -> !run.request().settings().containsKey(setting.key()))
            .toList();
    // A new setting is the only trace of a new method, as the engine has no version in a run.
    for (Setting setting : left) {
      if (!run.settings().containsKey(setting.key())) {
        return Optional.of(
            "of an earlier version of the fit, which had no setting " + setting.key());
      }
    }
    return left.stream()
        .filter(setting -> !setting.defaultValue().equals(run.settings().get(setting.key())))
        .findFirst()
        .map(
            setting ->
                "of patient "
                    + run.patient()
                    + " with another default of "
                    + setting.key()
                    + " ("
                    + run.settings().get(setting.key())
                    + ", now "
                    + setting.defaultValue()
                    + ")");
  }
}
