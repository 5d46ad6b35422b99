/** Run As: the command in a JVM of its own, its console, its progress and its report. */
@Internal
@NullMarked
package org.loadfc.dsl.ui.launch;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
