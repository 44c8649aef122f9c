/** Checks statements, differentiates their expressions, and compiles them into a model. */
@NullMarked
package org.virotrace.model.file.compile;

import org.jspecify.annotations.NullMarked;
