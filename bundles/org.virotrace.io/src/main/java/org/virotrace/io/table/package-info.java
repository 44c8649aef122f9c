/** Splits text or a workbook into cells, and finds the table among them. */
@NullMarked
package org.virotrace.io.table;

import org.jspecify.annotations.NullMarked;
