package org.loadfc.runtime.data.layout;

import java.util.Map;
import java.util.Optional;
import org.loadfc.runtime.data.text.Dates;

/**
 * Where a table has its time.
 *
 * @param numeric how dates are written, if as plain numbers
 * @param dashed whether 05:00-06:00 is an interval, and not a time with its offset
 */
record TimeColumns(
    Map<Field, Integer> cells,
    Optional<Across> across,
    Optional<Dates> numeric,
    boolean dashed,
    Optional<Stamps.Clue> clue) {
  /** -1 if no column has it. */
  int cell(Field field) {
    return cells.getOrDefault(field, -1);
  }

  boolean has(Field field) {
    return cells.containsKey(field);
  }
}
