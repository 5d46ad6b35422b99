package org.loadfc.runtime.data.layout;

/** The parts of a time that may each have a column. */
enum Field {
  /** A date, with or without its time of day. */
  STAMP,
  YEAR,
  MONTH,
  DAY,
  /** A time of day such as 18:30. */
  CLOCK,
  /** An hour or a period of the day, or a time of day written as a number. */
  NUMBER,
  MINUTE,
  /** The number of an interval within its hour. */
  PART,
  /** A short name such as EDT, or an offset. */
  ZONE
}
