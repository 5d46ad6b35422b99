/** Writes the Java classes that bind declarations to the runtime. */
@Internal
@NullMarked
package org.loadfc.dsl.generator;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
