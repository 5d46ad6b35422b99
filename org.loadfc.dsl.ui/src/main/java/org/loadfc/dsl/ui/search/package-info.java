/** References and renaming, across the workspace. */
@Internal
@NullMarked
package org.loadfc.dsl.ui.search;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
