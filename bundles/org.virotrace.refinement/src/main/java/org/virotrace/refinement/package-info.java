/** The built-in refinement criteria. */
@NullMarked
package org.virotrace.refinement;

import org.jspecify.annotations.NullMarked;
