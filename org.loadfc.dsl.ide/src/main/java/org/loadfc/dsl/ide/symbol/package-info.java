/** Names: what each refers to, where else it stands, and how it is changed. */
@Internal
@NullMarked
package org.loadfc.dsl.ide.symbol;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
