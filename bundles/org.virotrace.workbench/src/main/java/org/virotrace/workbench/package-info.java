/**
 * How a bundle adds to the window. Register a {@link org.virotrace.workbench.View}, {@link
 * org.virotrace.workbench.Commands}, {@link org.virotrace.workbench.Perspective} or {@link
 * org.virotrace.workbench.FileOpener} as a service: it appears at once, and goes when the service
 * does. All are called on Swing's event thread. To act on the window, refer to the service {@link
 * org.virotrace.workbench.Workbench}.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.virotrace.workbench;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
