/** Gives each column of a table its role. */
@NullMarked
package org.virotrace.io.columns;

import org.jspecify.annotations.NullMarked;
