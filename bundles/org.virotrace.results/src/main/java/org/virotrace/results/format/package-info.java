/** The result file in JSON, and the long tables in CSV. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.virotrace.results.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
