/** Starts the distribution on Apache Felix. */
@NullMarked
package org.virotrace.launcher;

import org.jspecify.annotations.NullMarked;
