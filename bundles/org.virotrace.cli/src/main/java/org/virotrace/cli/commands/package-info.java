/** The commands, and the entry that chooses among them. */
@NullMarked
package org.virotrace.cli.commands;

import org.jspecify.annotations.NullMarked;
