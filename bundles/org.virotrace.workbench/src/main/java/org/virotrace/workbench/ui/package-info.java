/** Widgets that give the product's own views one look, and that show users' text as text. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.virotrace.workbench.ui;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
