/** The objective on one mesh: its value, adjoint and Gauss-Newton model. */
@NullMarked
package org.virotrace.engine.problem;

import org.jspecify.annotations.NullMarked;
