/** Serves the model files of the dropins folder. */
@NullMarked
package org.virotrace.model.file.dropins;

import org.jspecify.annotations.NullMarked;
