/** Forward models: the equations, and what their symbols mean. */
@Export
@Version("1.1.0")
@NullMarked
package org.virotrace.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
