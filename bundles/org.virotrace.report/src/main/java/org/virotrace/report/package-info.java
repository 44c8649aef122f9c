/** The self-contained HTML report. */
@NullMarked
package org.virotrace.report;

import org.jspecify.annotations.NullMarked;
