/** Runs as tables, for people and for the summary file. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.virotrace.results.tables;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
