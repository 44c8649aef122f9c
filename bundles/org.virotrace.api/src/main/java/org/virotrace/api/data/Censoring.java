package org.virotrace.api.data;

/** Whether a sample is a measured value or only a limit of the assay. */
public enum Censoring {
  NONE,
  /** The true value is below the sample's. */
  BELOW,
  /** The true value is above the sample's. */
  ABOVE
}
