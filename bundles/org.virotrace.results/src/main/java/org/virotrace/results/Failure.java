package org.virotrace.results;

/** A patient for whom there is no run, and the sentence that says why. */
public record Failure(String patient, String reason) {
  /** The reason, with the patient named once. */
  public String sentence() {
    String subject = "Patient " + patient + " ";
    return (reason.startsWith(subject) ? "Not fitted: " : subject + "not fitted: ") + reason;
  }
}
