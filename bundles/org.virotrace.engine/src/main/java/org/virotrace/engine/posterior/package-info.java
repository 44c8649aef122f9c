/** What a fit leaves uncertain: bands, draws and the marginal likelihood. */
@NullMarked
package org.virotrace.engine.posterior;

import org.jspecify.annotations.NullMarked;
