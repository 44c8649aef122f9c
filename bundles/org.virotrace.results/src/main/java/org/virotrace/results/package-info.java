/** Writes and reads results as JSON and CSV. */
@NullMarked
package org.virotrace.results;

import org.jspecify.annotations.NullMarked;
