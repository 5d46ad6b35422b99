package org.loadfc.runtime.data.cells;

import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;

/** The sizes past which a file is refused. */
public final class Limits {
  /** Of a file, and of what an archive or a workbook unpacks to. */
  static final long FILE_BYTES = 1L << 30;

  /** Of what is held in memory: a workbook's texts and styles, and the bytes from a pipe. */
  static final int HELD_BYTES = 48 << 20;

  /** Real tables shrink to about a twentieth. */
  static final int EXPANSION = 200;

  static final int FILES = 10_000;
  static final int ROW_CHARACTERS = 1_000_000;
  static final int COLUMNS = 10_000;
  static final int EMPTY_LINES = 2_000_000;
  private static final int ROWS = 10_000_000;

  private Limits() {}

  /** Refuses the row that would be one too many. */
  public static void checkRows(int soFar, Row row) {
    if (soFar >= ROWS) {
      throw row.refusal(
          "the data have more than " + Wording.count(ROWS, "row") + "; use fewer years");
    }
  }

  /** The most that a packed file of this size may unpack to. */
  static long unpacked(long size, boolean fleet) {
    return Math.min(fleet ? Long.MAX_VALUE : FILE_BYTES, Math.max(HELD_BYTES, EXPANSION * size));
  }

  static Refusal expansion(String file) {
    return Row.refusal(
        file,
        0,
        "the file unpacks to more than 1 GiB, or to more than "
            + EXPANSION
            + " times its size; save only the rows and columns that are used, as CSV");
  }
}
