/** The user's data and runs, in memory and on disk. */
@NullMarked
package org.virotrace.viewer.workspace;

import org.jspecify.annotations.NullMarked;
