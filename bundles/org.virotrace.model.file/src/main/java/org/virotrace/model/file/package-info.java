/** Models written as text files. */
@NullMarked
package org.virotrace.model.file;

import org.jspecify.annotations.NullMarked;
