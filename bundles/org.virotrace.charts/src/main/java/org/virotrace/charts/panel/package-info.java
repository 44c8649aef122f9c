/** One panel as plain values, and how JFreeChart draws it. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.virotrace.charts.panel;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
