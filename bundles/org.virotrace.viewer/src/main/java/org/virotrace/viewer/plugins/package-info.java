/** Installing and managing plugins from the window. */
@NullMarked
package org.virotrace.viewer.plugins;

import org.jspecify.annotations.NullMarked;
