/** The objective, the adaptive loop and the presets. */
@NullMarked
package org.virotrace.engine;

import org.jspecify.annotations.NullMarked;
