/** The views of patients and runs. */
@NullMarked
package org.virotrace.viewer.views;

import org.jspecify.annotations.NullMarked;
