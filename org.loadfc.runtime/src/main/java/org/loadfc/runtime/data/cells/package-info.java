/** Turns files into rows of cells: patterns, archives, workbooks, encodings and separators. */
@Internal
@NullMarked
package org.loadfc.runtime.data.cells;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
