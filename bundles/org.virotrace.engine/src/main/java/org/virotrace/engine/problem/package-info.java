/** The objective on one mesh: its value, adjoint, Gauss-Newton model and posterior. */
@NullMarked
package org.virotrace.engine.problem;

import org.jspecify.annotations.NullMarked;
