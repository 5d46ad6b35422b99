package org.loadfc.runtime.fleet;

import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.data.Keys;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.layout.Header;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.DataSpec;

/** Tells which series each row of one table belongs to. Keys are compared exactly. */
public final class KeyColumn {
  private static final int LONGEST = 500;
  private static final char REPLACEMENT = 0xFFFD;

  private final Header header;
  private final int cell;
  private final Predicate<Row> wanted;

  /** Refuses a header that lacks the column. */
  public KeyColumn(DataSpec data, Header header, Keys where) {
    this.header = header;
    this.cell = header.require(Objects.requireNonNull(data.by()));
    this.wanted = where.in(header);
  }

  /** Null for a row that is passed by, and empty for one without a key, such as a total. */
  public @Nullable String key(Row row) {
    String key = row.text(cell);
    if (!wanted.test(row) || (header.name(cell).endsWith(key) && header.isRepeatedIn(row))) {
      return null;
    }
    if (key.indexOf(REPLACEMENT) >= 0) {
      // Different keys could have become the same.
      throw row.refusal(
          "the key "
              + row.shown(cell)
              + " has bytes that are not text in this encoding; name the right one, as in read"
              + " table(encoding: \"windows-1252\")");
    }
    // A footer stands alone in its row.
    boolean alone = key.length() == row.end(row.width());
    return alone || key.length() > LONGEST ? "" : key;
  }

  /** What there is to say about the rows without a key. */
  public static String unkeyed(DataSpec data, long rows) {
    return "%s with no key in column '%s', with nothing but a key, or with a key of over %s; left out"
        .formatted(Wording.count(rows, "row"), data.by(), Wording.count(LONGEST, "character"));
  }
}
