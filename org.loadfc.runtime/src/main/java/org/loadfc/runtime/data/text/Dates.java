package org.loadfc.runtime.data.text;

/** The ways to write a date. */
public enum Dates {
  DAY_FIRST,
  MONTH_FIRST,
  YEAR_FIRST,
  SOLAR_HIJRI,
  /** Days since 30 December 1899. */
  EXCEL,
  /** Days since 1 January 1904. */
  EXCEL_1904,
  /** Seconds, or thousandths and less of them, since 1970 in UTC. */
  EPOCH;

  public boolean isNumber() {
    return this == EXCEL || this == EXCEL_1904 || this == EPOCH;
  }
}
