/** One forecast over many series, which a key tells apart. */
@Internal
@NullMarked
package org.loadfc.runtime.fleet;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
