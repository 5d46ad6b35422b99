/** What may be written at the cursor, derived from the grammar, the catalogue and the files. */
@Internal
@NullMarked
package org.loadfc.dsl.ide.completion;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
