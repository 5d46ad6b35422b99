package org.loadfc.spark;

import java.io.Serializable;
import java.util.Comparator;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/**
 * A packed row or a stored model, on its way to the executor that has its series.
 *
 * @param key empty for a row that has none
 * @param heading the number of its data block, or {@link #MODEL}
 */
@SuppressWarnings("ArrayRecordComponent")
record Piece(String key, int heading, String file, long block, long position, byte[] bytes)
    implements Serializable {
  static final int MODEL = -1;

  static final StructType SCHEMA =
      StructType.fromDDL(
          "key STRING, heading INT, file STRING, block LONG, position LONG, bytes BINARY");

  static final Comparator<Piece> IN_FILES =
      Comparator.comparing(Piece::file)
          .thenComparingLong(Piece::block)
          .thenComparingLong(Piece::position);

  /** Of a row of an {@link Input}. */
  static Piece of(String key, int heading, Row source, byte[] bytes) {
    int end = source.length();
    return new Piece(
        key,
        heading,
        source.getString(end - 3),
        source.getLong(end - 2),
        source.getLong(end - 1),
        bytes);
  }

  static Piece of(Row row) {
    return new Piece(
        row.getString(0),
        row.getInt(1),
        row.getString(2),
        row.getLong(3),
        row.getLong(4),
        (byte[]) row.get(5));
  }

  Row row() {
    return RowFactory.create(key, heading, file, block, position, bytes);
  }
}
