/**
 * Runs and forecasts a fleet through spark-submit. Spark only moves rows; the runtime does the
 * rest.
 */
@Internal
@NullMarked
package org.loadfc.spark;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
