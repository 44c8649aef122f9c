/** Opening a patient file: the preview of how it is read, and its correction. */
@NullMarked
package org.virotrace.viewer.importing;

import org.jspecify.annotations.NullMarked;
