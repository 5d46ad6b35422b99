/** Finds out how a table is laid out: its header, its time, and how it writes dates and numbers. */
@Internal
@NullMarked
package org.loadfc.runtime.data.layout;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
