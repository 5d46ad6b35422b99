/** Quick fixes: edits that carry out what a marker advises. */
@Internal
@NullMarked
package org.loadfc.dsl.ide.fix;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
