/** What an inverse problem is made of, before a mesh is chosen. */
@NullMarked
package org.virotrace.engine.formulation;

import org.jspecify.annotations.NullMarked;
