/** The builder, which keeps the Problems view and the generated Java current. */
@Internal
@NullMarked
package org.loadfc.dsl.ui.build;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
