package org.virotrace.engine.setup;

import java.util.Locale;
import java.util.stream.Stream;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Task;

/** The two formulations of the inverse problem. */
public enum Preset {
  /** Misfit at the samples, a smoothness prior, and fitted constants. */
  PATIENT,
  /** The published problem. */
  PAPER;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Preset of(Request request) {
    Preset usual = request.task() == Task.TWIN ? PAPER : PATIENT;
    Preset preset =
        request.preset().isEmpty()
            ? usual
            : Stream.of(values())
                .filter(one -> one.id().equals(request.preset()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            "There is no preset '"
                                + request.preset()
                                + "'; choose patient or paper."));
    if (request.task() == Task.TWIN && preset != PAPER) {
      throw new InputException(
          "A twin experiment uses the paper's functional; leave out the preset, or choose paper.");
    }
    return preset;
  }
}
