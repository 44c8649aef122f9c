/** Solvers: how to integrate a model, and the exact derivative of the result. */
@Export
@Version("1.0.0")
@NullMarked
package org.virotrace.api.solver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
