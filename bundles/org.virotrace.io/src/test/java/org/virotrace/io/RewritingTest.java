package org.virotrace.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.options.ReadOptions;

/** A random cohort, written in a random layout and dialect, is read back as it was. */
class RewritingTest {
  @Property(seed = "5", tries = 400, shrinking = ShrinkingMode.OFF)
  void whatWasWrittenIsRead(@ForAll long seed) {
    Dialect dialect = new Dialect(new Random(seed));
    Preview preview = Fixtures.preview(dialect.bytes(), ReadOptions.of(Fixtures.HIV));
    if (preview.problem().flatMap(Preview.Problem::option).equals(Optional.of(ReadOption.DECIMAL))
        && dialect.groupsThousands()) {
      preview =
          Fixtures.preview(
              dialect.bytes(),
              ReadOptions.of(Fixtures.HIV).with(ReadOption.DECIMAL, dialect.decimal()));
    }
    assertEquals(Fixtures.render(dialect.patients()), Fixtures.render(preview), dialect.text());
  }

  @Property(seed = "6", tries = 400, shrinking = ShrinkingMode.OFF)
  void aDamagedFileGivesAReadingOrOneSentence(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = new Dialect(random).bytes();
    String signs = ",;\t\n\"<>.-e0 9#%(/";
    for (int edits = 1 + random.nextInt(8); edits > 0; edits--) {
      bytes[random.nextInt(bytes.length)] =
          (byte)
              (random.nextInt(5) == 0
                  ? random.nextInt(256)
                  : signs.charAt(random.nextInt(signs.length())));
    }
    Preview preview =
        Fixtures.preview(
            Arrays.copyOf(
                bytes, random.nextBoolean() ? bytes.length : random.nextInt(bytes.length)),
            ReadOptions.of(Fixtures.HIV));
    assertNotEquals(preview.reading().isPresent(), preview.problem().isPresent());
    preview
        .problem()
        .ifPresent(
            problem ->
                assertTrue(
                    problem.message().matches("[^\n]*patients[^\n]*; [^\n]*\\."),
                    problem.message()));
  }
}
