/** Jobs and messages, and the views and bars that show them. */
@NullMarked
package org.virotrace.workbench.status;

import org.jspecify.annotations.NullMarked;
