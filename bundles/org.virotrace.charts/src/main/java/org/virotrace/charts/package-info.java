/** Whole figures of runs, and their files. No display is needed. */
@org.osgi.annotation.bundle.Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.virotrace.charts;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
