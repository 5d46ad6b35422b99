/** Reads the numbers and the times in cells. */
@Internal
@NullMarked
package org.loadfc.runtime.data.text;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
