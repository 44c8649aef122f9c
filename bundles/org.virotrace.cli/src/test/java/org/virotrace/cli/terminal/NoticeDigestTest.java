package org.virotrace.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.virotrace.api.run.Notice;
import org.virotrace.api.run.Run;
import org.virotrace.results.SampleRuns;

class NoticeDigestTest {
  private static List<Run> patient(String id, Notice... notices) {
    return List.of(SampleRuns.infected(id, 0, 1, true, notices));
  }

  @Test
  void eachNoticeHasItsSeverityAndTheGravestComesFirst() {
    List<Run> runs = patient("1", Notice.warning("Odd."), Notice.serious("Wrong."));
    assertThat(NoticeDigest.lines(List.of(runs), false))
        .containsExactly(
            "Serious warning: Wrong.", "Warning: Odd.", "Note: The data do not determine b.");
  }

  @Test
  void aCohortHearsOnceWhatDiffersOnlyInItsNumbers() {
    List<List<Run>> patients =
        List.of(
            patient("a", Notice.warning("T0 is 2.5e-3."), Notice.note("Rare.")),
            patient("b", Notice.warning("T0 is -7.")),
            patient("c", Notice.warning("T1 is -7."), Notice.note("Rare.")));
    assertThat(NoticeDigest.lines(patients, true))
        .containsExactly(
            "Warning: Patient a (and likewise b): T0 is 2.5e-3.",
            "Warning: Patient c: T1 is -7.",
            "Note: Patients a, b, c: The data do not determine b.",
            "The result holds more, each with its patient: 2 notes.");
  }

  @Test
  void noSeriousNoticeIsMerelyCounted() {
    List<List<Run>> patients =
        Stream.of("a", "b", "c", "d", "e", "f", "g")
            .map(
                id ->
                    patient(id, Notice.serious(id + " is wrong."), Notice.warning(id + " is odd.")))
            .toList();
    assertThat(NoticeDigest.lines(patients, true))
        .contains("Serious warning: Patient g: g is wrong.")
        .endsWith("The result holds more, each with its patient: 2 warnings.");
  }
}
