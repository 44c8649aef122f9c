/** Forward and adjoint integration. */
@NullMarked
package org.virotrace.solver;

import org.jspecify.annotations.NullMarked;
