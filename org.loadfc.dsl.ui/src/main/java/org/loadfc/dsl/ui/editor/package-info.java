/** The editor for {@code .fuzzy} files. */
@Internal
@NullMarked
package org.loadfc.dsl.ui.editor;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
