package org.virotrace.api.run;

import java.util.List;
import org.virotrace.api.Setting;

/** Settings that belong under one heading of a form. */
public record SettingGroup(String title, List<Setting> settings) {
  public SettingGroup {
    settings = List.copyOf(settings);
  }
}
