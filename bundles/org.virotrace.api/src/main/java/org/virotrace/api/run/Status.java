package org.virotrace.api.run;

/** How a run ended. */
public enum Status {
  /** It has not: this is a preview. */
  RUNNING,
  CONVERGED,
  /** The optimizer gave up or ran out of iterations on the last mesh. */
  NOT_CONVERGED,
  CANCELLED,
  /** A solve or a plugin failed. The finished levels are kept. */
  FAILED
}
