/**
 * Evaluates systems quickly: one row in {@code double}, or many in {@code float} columns. Every row
 * goes through the same operations in the same order with or without the Vector API and at any
 * vector width. Rows that {@code float} cannot do well are worked out exactly.
 */
@Internal
@NullMarked
package org.loadfc.runtime.fuzzy.fast;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
