/** Parses a model's text into statements. */
@NullMarked
package org.virotrace.model.file.syntax;

import org.jspecify.annotations.NullMarked;
