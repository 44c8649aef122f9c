/** What every kind of plugin shares: identity, settings and plain numeric values. */
@Export
@Version("1.1.0")
@NullMarked
package org.virotrace.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
