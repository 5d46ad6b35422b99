package org.loadfc.runtime.data;

import java.time.Instant;

/** One row of data that a program hands over. */
public interface MemoryRow {
  /** The start of its interval. */
  Instant time();

  /** The value of a column of the data block; NaN if it is missing. */
  double value(String column);

  /** What the holiday column with this header would say. */
  String holiday(String header);
}
