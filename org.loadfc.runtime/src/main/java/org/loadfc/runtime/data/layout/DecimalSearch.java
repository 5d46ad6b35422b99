package org.loadfc.runtime.data.layout;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.cells.Setting;
import org.loadfc.runtime.data.text.Decimal;
import org.loadfc.runtime.data.text.NumberText;

/** Looks through a table for what tells whether 1.234 is a little over one, or over a thousand. */
final class DecimalSearch {
  private static final int ROWS_OF_PLAIN_CSV = 1000;
  private static final int MANY_GROUPED = 30;
  private static final int SEVERAL_BARE = 3;

  private final Layout table;
  private final int[] cells;
  private final Set<Integer> timeCells;
  private final int mostRows;
  private @Nullable Decimal own;
  private @Nullable Decimal others;
  private int rows;
  private int grouped;
  private int bare;
  private boolean nearThousand;

  private DecimalSearch(Layout table, int[] cells, int mostRows) {
    this.table = table;
    this.cells = cells;
    this.timeCells =
        IntStream.range(0, table.header().width())
            .filter(cell -> table.timeCells().contains(cell) || isTime(table.header().name(cell)))
            .boxed()
            .collect(Collectors.toSet());
    this.mostRows = mostRows;
  }

  // The point in 18.30 says nothing about numbers.
  private static boolean isTime(String header) {
    return Stream.of(Vocabulary.TIME, Vocabulary.HOUR, Vocabulary.START, Vocabulary.END)
        .anyMatch(word -> word.isIn(header));
  }

  /** The mark, if only one of the two makes the cell a number. */
  static @Nullable Decimal proof(Row row, int cell) {
    boolean point = !Double.isNaN(NumberText.parse(row, cell, Decimal.POINT));
    boolean comma = !Double.isNaN(NumberText.parse(row, cell, Decimal.COMMA));
    return point == comma ? null : point ? Decimal.POINT : Decimal.COMMA;
  }

  /** {@code written} is the mark in the cell that raised the doubt. */
  static Optional<Decimal> of(Layout table, int[] cells, Decimal written) {
    boolean plain =
        written == Decimal.POINT && "comma".equals(table.part().form().get(Setting.SEPARATOR));
    DecimalSearch search =
        new DecimalSearch(table, cells, plain ? ROWS_OF_PLAIN_CSV : Integer.MAX_VALUE);
    table.scan(search::see);
    // Where 987 stands among many like 1.023, and never a 1.02 or a 0.987, the marks group.
    boolean groups =
        search.grouped >= MANY_GROUPED && search.bare >= SEVERAL_BARE && search.nearThousand;
    return Optional.ofNullable(search.own)
        .or(() -> Optional.of(written.other()).filter(any -> groups))
        .or(() -> Optional.ofNullable(search.others))
        .or(() -> Optional.of(written).filter(any -> plain));
  }

  private boolean see(Row row) {
    for (int i = 0; i < cells.length && own == null; i++) {
      own = proof(row, cells[i]);
      double point = Math.abs(NumberText.parse(row, cells[i], Decimal.POINT));
      double comma = Math.abs(NumberText.parse(row, cells[i], Decimal.COMMA));
      grouped += Math.abs(point - comma) > 0 ? 1 : 0;
      nearThousand |= Math.abs(point - comma) > 0 && Math.min(point, comma) < 2;
      bare += point == comma && point >= 500 && point < 1000 && !row.isNumber(cells[i]) ? 1 : 0;
    }
    for (int cell = 0;
        cell < Math.min(row.width(), table.header().width()) && others == null;
        cell++) {
      others = timeCells.contains(cell) ? null : proof(row, cell);
    }
    return own == null && ++rows < mostRows;
  }
}
