/** What the text of one cell or heading says, and the notes and faults of a reading. */
@NullMarked
package org.virotrace.io.text;

import org.jspecify.annotations.NullMarked;
