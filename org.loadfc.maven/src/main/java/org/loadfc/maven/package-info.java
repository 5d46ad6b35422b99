/** The Maven goals. Their names and parameters are promised; these classes are not. */
@Internal
@NullMarked
package org.loadfc.maven;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
