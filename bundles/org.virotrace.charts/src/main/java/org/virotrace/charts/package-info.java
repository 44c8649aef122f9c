/** Figures, usable with no display. */
@NullMarked
package org.virotrace.charts;

import org.jspecify.annotations.NullMarked;
