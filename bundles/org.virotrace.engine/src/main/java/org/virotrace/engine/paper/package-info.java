/** The paper's own experiments: its patients, its comparison and the twin experiment. */
@NullMarked
package org.virotrace.engine.paper;

import org.jspecify.annotations.NullMarked;
