/** Figures and tables on screen. */
@NullMarked
package org.virotrace.viewer.figure;

import org.jspecify.annotations.NullMarked;
