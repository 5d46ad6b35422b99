package org.loadfc.runtime.data.layout;

import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.text.NumberText;
import org.loadfc.runtime.data.text.StampText;

/** What a cell looks like. */
enum Kind {
  EMPTY,
  NUMBER,
  DATE,
  CLOCK,
  TEXT;

  static Kind of(Row row, int cell, StampText stamp) {
    if (row.isEmpty(cell)) {
      return EMPTY;
    } else if (!Double.isNaN(NumberText.parseEither(row, cell))) {
      return NUMBER;
    } else if (NumberText.isMissing(row.text(cell))) {
      return EMPTY;
    } else if (row.startsWithDigit(cell)
        && stamp.scanClock(row, cell)
        && !stamp.scanDate(row, cell)) {
      return CLOCK;
    }
    return stamp.scanDate(row, cell) ? DATE : TEXT;
  }
}
