/** What commands print: tables, warnings and progress. */
@NullMarked
package org.virotrace.cli.terminal;

import org.jspecify.annotations.NullMarked;
