/** Keeps the bundles in the framework in step with the files in the home. */
@NullMarked
package org.virotrace.plugins.internal;

import org.jspecify.annotations.NullMarked;
