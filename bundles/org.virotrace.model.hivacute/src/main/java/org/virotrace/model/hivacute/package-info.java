/** The model of acute HIV infection. */
@NullMarked
package org.virotrace.model.hivacute;

import org.jspecify.annotations.NullMarked;
