/** The views that plot reconstructions. */
@NullMarked
package org.virotrace.viewer;

import org.jspecify.annotations.NullMarked;
