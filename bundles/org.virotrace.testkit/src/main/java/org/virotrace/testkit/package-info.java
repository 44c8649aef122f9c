/** Tests that every provider of a service should pass. */
@NullMarked
package org.virotrace.testkit;

import org.jspecify.annotations.NullMarked;
