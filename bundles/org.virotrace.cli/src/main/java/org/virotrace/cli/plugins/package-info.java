/** The commands that manage plugins. */
@NullMarked
package org.virotrace.cli.plugins;

import org.jspecify.annotations.NullMarked;
