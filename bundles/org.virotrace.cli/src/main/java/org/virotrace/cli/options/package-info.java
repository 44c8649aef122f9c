/** The options that several commands take. */
@NullMarked
package org.virotrace.cli.options;

import org.jspecify.annotations.NullMarked;
