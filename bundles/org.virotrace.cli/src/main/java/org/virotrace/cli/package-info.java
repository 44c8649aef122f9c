/** What all commands share: their services, and how they end. */
@NullMarked
package org.virotrace.cli;

import org.jspecify.annotations.NullMarked;
