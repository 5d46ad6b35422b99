/** The wizards for a project and for a model. */
@Internal
@NullMarked
package org.loadfc.dsl.ui.wizard;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
