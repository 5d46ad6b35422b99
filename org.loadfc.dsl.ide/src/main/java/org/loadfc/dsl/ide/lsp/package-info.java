/** The language server: the protocol's words for what {@link org.loadfc.dsl.ide.Editor} does. */
@Internal
@NullMarked
package org.loadfc.dsl.ide.lsp;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
