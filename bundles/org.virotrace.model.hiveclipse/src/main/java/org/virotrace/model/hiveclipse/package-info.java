/** Acute HIV infection with an eclipse stage. */
@NullMarked
package org.virotrace.model.hiveclipse;

import org.jspecify.annotations.NullMarked;
