/** HIV under a drug of unknown efficacy. */
@NullMarked
package org.virotrace.model.hivtreatment;

import org.jspecify.annotations.NullMarked;
