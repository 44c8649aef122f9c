/** The settings form. */
@NullMarked
package org.virotrace.viewer.settings;

import org.jspecify.annotations.NullMarked;
