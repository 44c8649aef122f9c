/** The window itself: its frame, menus and perspectives. */
@NullMarked
package org.virotrace.workbench.shell;

import org.jspecify.annotations.NullMarked;
