/** A result folder: its files, its lock, and what a command can resume from. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.virotrace.results.folder;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
