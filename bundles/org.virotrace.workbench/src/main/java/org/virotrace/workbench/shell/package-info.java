/** The window itself: frame, docking, menus, jobs and messages. */
@NullMarked
package org.virotrace.workbench.shell;

import org.jspecify.annotations.NullMarked;
