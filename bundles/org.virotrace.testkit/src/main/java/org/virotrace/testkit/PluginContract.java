package org.virotrace.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import org.virotrace.api.Plugin;
import org.virotrace.api.Setting;
import org.virotrace.api.Settings;

/** What every kind of plugin promises. */
@ConsumerType
public abstract class PluginContract {
  /** The provider under test. */
  protected abstract Plugin plugin();

  /** The settings to test with. */
  protected Settings settings() {
    return Settings.defaults();
  }

  @Test
  public void idIsEasyToType() {
    String id = plugin().id();
    assertTrue(id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*"), id + " should look like my-idea");
  }

  @Test
  public void descriptionIsOneLine() {
    String description = plugin().description();
    assertFalse(description.isBlank(), "the description is empty");
    assertEquals(1, description.lines().count(), "lines in the description");
  }

  @Test
  public void settingsHaveKeysOfTheirOwn() {
    List<Setting> settings = plugin().settings();
    for (Setting setting : settings) {
      assertTrue(
          setting.key().startsWith(plugin().id() + "."),
          setting.key() + " should begin with the plugin's id and a dot");
      assertFalse(setting.label().isBlank(), setting.key() + " has no label");
    }
    assertEquals(
        settings.size(), settings.stream().map(Setting::key).distinct().count(), "distinct keys");
  }

  /** One provider serves all runs at once, so it must remember nothing of a call. */
  static void assertStateless(Supplier<Object> work) {
    Object first = work.get();
    IntStream.range(0, 16)
        .parallel()
        .forEach(i -> assertEquals(first, work.get(), "the result of the same call made again"));
  }
}
