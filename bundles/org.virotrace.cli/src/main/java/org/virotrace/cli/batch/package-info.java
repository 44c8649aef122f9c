/** Runs many patients into a result folder, and draws its figures. */
@NullMarked
package org.virotrace.cli.batch;

import org.jspecify.annotations.NullMarked;
