/** The views of data and runs, and what they share. */
@NullMarked
package org.virotrace.viewer;

import org.jspecify.annotations.NullMarked;
