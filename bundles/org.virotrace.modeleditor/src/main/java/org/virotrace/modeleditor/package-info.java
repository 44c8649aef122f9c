/** The editor for model files. */
@NullMarked
package org.virotrace.modeleditor;

import org.jspecify.annotations.NullMarked;
