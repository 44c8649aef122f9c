/** Turns the cells of mapped columns into times, values and patients. */
@NullMarked
package org.virotrace.io.values;

import org.jspecify.annotations.NullMarked;
