package org.virotrace.viewer.workspace;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Run;
import org.virotrace.results.SampleRuns;

class WorkspaceTest {
  private final Run run = SampleRuns.converged("1");

  private Patient withAlso(String observable) {
    List<Sample> samples = new ArrayList<>(run.data().samples());
    samples.add(new Sample(7, observable, 500));
    return new Patient("1", samples, run.origin(), Map.of(), Optional.empty());
  }

  @Test
  void aSeriesThatTheModelDoesNotObserveLeavesARunUpToDate() {
    assertTrue(Workspace.isOn(run, withAlso("CD8")));
    assertFalse(Workspace.isOn(run, withAlso("titre")));
  }
}
