/** Where the views are, and how they are moved. */
@NullMarked
package org.virotrace.workbench.docking;

import org.jspecify.annotations.NullMarked;
