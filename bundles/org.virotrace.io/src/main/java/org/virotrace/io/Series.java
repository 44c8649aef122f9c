package org.virotrace.io;

import org.virotrace.api.model.Observable;

/**
 * What the entries that share a scale and a unit have in common.
 *
 * @param said the units that the file gives
 * @param counted whether a heading calls the values a count
 * @param viral whether they are viral loads
 */
record Series(Observable observable, Units said, boolean counted, boolean viral) {}
