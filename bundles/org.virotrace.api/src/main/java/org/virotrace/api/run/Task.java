package org.virotrace.api.run;

/** What a request is for. */
public enum Task {
  FIT,
  COMPARE,
  TWIN,
  SIMULATE,
  CHECK
}
