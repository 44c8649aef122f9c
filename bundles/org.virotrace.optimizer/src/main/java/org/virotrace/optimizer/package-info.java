/** Minimisation on one mesh, within bounds. */
@NullMarked
package org.virotrace.optimizer;

import org.jspecify.annotations.NullMarked;
