/** The fit of a real patient: calibration, uncertainty and checks. */
@NullMarked
package org.virotrace.engine.patient;

import org.jspecify.annotations.NullMarked;
