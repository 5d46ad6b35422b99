/** The files as an editor sees them: unsaved, half written, and parsed all the same. */
@Internal
@NullMarked
package org.loadfc.dsl.ide.source;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
