/** From a request to a problem: the plugins in service, the settings and the presets. */
@NullMarked
package org.virotrace.engine.setup;

import org.jspecify.annotations.NullMarked;
