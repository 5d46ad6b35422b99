/** The view that plots a variable's terms. */
@Internal
@NullMarked
package org.loadfc.dsl.ui.terms;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
