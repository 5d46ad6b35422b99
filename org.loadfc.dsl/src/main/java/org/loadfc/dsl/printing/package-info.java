/** Writes a specification as the text that compiles to it. */
@Internal
@NullMarked
package org.loadfc.dsl.printing;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
