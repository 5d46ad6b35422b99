/** What an editor shows of a file: markers, colours, structure, meanings and curves. */
@Internal
@NullMarked
package org.loadfc.dsl.ide.insight;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
