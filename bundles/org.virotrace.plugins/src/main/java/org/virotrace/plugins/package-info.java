/** Installs, starts, stops and removes plugins. */
@NullMarked
package org.virotrace.plugins;

import org.jspecify.annotations.NullMarked;
