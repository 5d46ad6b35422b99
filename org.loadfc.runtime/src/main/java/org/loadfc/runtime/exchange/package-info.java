/** Reads and writes the files of other fuzzy tools: .fis, .fcl and .fll. */
@Internal
@NullMarked
package org.loadfc.runtime.exchange;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
