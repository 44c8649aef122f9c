/** The commands. */
@NullMarked
package org.virotrace.cli;

import org.jspecify.annotations.NullMarked;
