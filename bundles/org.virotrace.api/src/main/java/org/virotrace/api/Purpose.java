package org.virotrace.api;

/** What a setting is used for. A plugin can give each purpose a default of its own. */
public enum Purpose {
  /** A run under the preset {@code patient}. */
  PATIENT,
  /** A run under the preset {@code paper}. */
  PAPER,
  /** A twin experiment. */
  TWIN,
  /** The rough search that precedes a patient's fit, where speed counts for more than digits. */
  SEARCH
}
