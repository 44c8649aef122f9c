/** The adaptive loop, and the record that it leaves. */
@NullMarked
package org.virotrace.engine.loop;

import org.jspecify.annotations.NullMarked;
