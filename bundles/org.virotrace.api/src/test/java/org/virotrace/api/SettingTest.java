package org.virotrace.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingTest {
  private static final Setting SHARE = Setting.number("share", "Share", 0.5, 0, 1);

  @ParameterizedTest
  @CsvSource({"' .25 ', 0.25", "1.0, 1", "+24E-9, 2.4e-8", "-0, 0"})
  void numbersAreNormalised(String typed, String recorded) {
    assertThat(SHARE.normalise(typed)).isEqualTo(recorded);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "2", "-0.1", "0,5", "NaN", "Infinity", "1e999", "0x1p-1", "0.5d", "auto"})
  void otherTextIsRefusedWithWhatIsAllowed(String typed) {
    assertThatThrownBy(() -> SHARE.normalise(typed))
        .isInstanceOf(InputException.class)
        .hasMessage("The setting share must be a number from 0 to 1, not '" + typed + "'.");
  }

  @Test
  void wholeNumbersAndChoicesAreChecked() {
    Setting count = Setting.integer("count", "Count", 3, 0, 5000);
    assertThat(Settings.of(Map.of("count", "1e3")).integer(count)).isEqualTo(1000);
    assertThatThrownBy(() -> count.normalise("2.5"))
        .hasMessageContaining("a whole number from 0 to 5000");
    assertThatThrownBy(() -> Setting.choice("way", "Way", "up", "down").normalise("left"))
        .hasMessageContaining("one of up, down");
  }

  @Test
  void autoLeavesTheNumberOpen() {
    assertThat(Settings.defaults().unlessAuto(SHARE.automatic())).isEmpty();
    assertThat(Settings.of(Map.of("share", "0.2")).unlessAuto(SHARE.automatic())).hasValue(0.2);
  }

  @Test
  void exactTextReadsBackAsTheSameNumber() {
    new Random(3)
        .longs(2000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value));
  }

  @Test
  void keepsADefaultForEachPurposeThroughLaterChanges() {
    Setting setting =
        Setting.number("a.b", "B", 1, 0, 10)
            .withDefaultFor(Purpose.SEARCH, "5.0")
            .withHelp("Help.")
            .withUnit("days")
            .withDefault("2");
    assertThat(setting.defaultFor(Purpose.SEARCH)).isEqualTo("5");
    assertThat(setting.defaultFor(Purpose.PAPER)).isEqualTo("2");
    assertThatThrownBy(() -> setting.withDefaultFor(Purpose.TWIN, "11"))
        .isInstanceOf(InputException.class);
  }
}
