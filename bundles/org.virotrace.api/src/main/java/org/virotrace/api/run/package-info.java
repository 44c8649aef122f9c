/** The engine: what to ask of it, and the plain values that it returns. */
@Export
@Version("1.1.0")
@NullMarked
package org.virotrace.api.run;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
