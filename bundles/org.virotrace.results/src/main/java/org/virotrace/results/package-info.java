/** What every output asks of runs, and the words that it has for them. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.virotrace.results;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
