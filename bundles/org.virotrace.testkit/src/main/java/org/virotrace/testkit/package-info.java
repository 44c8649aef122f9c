/** JUnit 5 tests that every provider of a service should pass. Extend the one for your kind. */
@Export
@Version("1.1.0")
@NullMarked
package org.virotrace.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
