package org.loadfc.runtime.fleet;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/**
 * Joins the packed rows of a series whose lines are unknown, and numbers those of each table from
 * 1.
 */
public final class NumberedRows {
  private final ByteArrayOutputStream all = new ByteArrayOutputStream();
  private long table = -1;
  private long line;

  /** Past {@link Keyed#MOST_BYTES} nothing is added, as the series will be refused. */
  public void add(byte[] packed) {
    if (all.size() > Keyed.MOST_BYTES) {
      return;
    }
    ByteBuffer row = ByteBuffer.wrap(packed);
    long heading = PackedRows.get(row);
    PackedRows.get(row);
    line = heading == table ? line + 1 : 1;
    table = heading;
    ByteBuffer start = ByteBuffer.allocate(PackedRows.START_BYTES);
    PackedRows.put(start, heading);
    PackedRows.put(start, line);
    all.write(start.array(), 0, start.position());
    all.write(packed, row.position(), row.remaining());
  }

  public byte[] bytes() {
    return all.toByteArray();
  }
}
