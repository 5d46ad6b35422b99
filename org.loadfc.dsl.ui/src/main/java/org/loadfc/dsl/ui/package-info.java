/** The Eclipse plug-in: adapters onto the editor services and the command. */
@Internal
@NullMarked
package org.loadfc.dsl.ui;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
