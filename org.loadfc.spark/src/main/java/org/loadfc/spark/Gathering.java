package org.loadfc.spark;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.fleet.Keyed;
import org.loadfc.runtime.fleet.NumberedRows;

/** Takes sorted pieces one series at a time, so that a task holds no more than that. */
final class Gathering implements Iterator<Gathering.Group> {
  private final Iterator<Row> pieces;
  private @Nullable Piece next;

  /**
   * All that goes by one key.
   *
   * @param models its lines in the stored models
   * @param counts the number of its rows, by heading
   */
  record Group(Keyed rows, List<String> models, SortedMap<Integer, Long> counts) {
    String key() {
      return rows.key();
    }

    /** Whether the target has rows with this key. */
    boolean isSeries() {
      return counts.containsKey(0);
    }
  }

  Gathering(Iterator<Row> pieces) {
    this.pieces = pieces;
    this.next = pieces.hasNext() ? Piece.of(pieces.next()) : null;
  }

  @Override
  public boolean hasNext() {
    return next != null;
  }

  @Override
  public Group next() {
    if (next == null) {
      throw new NoSuchElementException();
    }
    String key = next.key();
    List<String> models = new ArrayList<>();
    SortedMap<Integer, Long> counts = new TreeMap<>();
    NumberedRows rows = new NumberedRows();
    for (;
        next != null && next.key().equals(key);
        next = pieces.hasNext() ? Piece.of(pieces.next()) : null) {
      if (next.heading() == Piece.MODEL) {
        models.add(new String(next.bytes(), StandardCharsets.UTF_8));
      } else {
        counts.merge(next.heading(), 1L, Long::sum);
        rows.add(next.bytes());
      }
    }
    return new Group(new Keyed(key, rows.bytes()), models, counts);
  }
}
