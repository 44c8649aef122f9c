/** Bulk marking, shipped as an extra. */
@NullMarked
package org.virotrace.refinement.doerfler;

import org.jspecify.annotations.NullMarked;
