package org.loadfc.runtime.data.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.loadfc.runtime.data.cells.Part;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.cells.Rows;
import org.loadfc.runtime.data.text.NumberText;
import org.loadfc.runtime.data.text.StampText;

/** The first rows of a table, and what their cells look like. */
final class Sample {
  private static final int ROWS = 200;
  private static final int ROWS_SEARCHED = 100_000;
  private static final int CHARACTERS = 1_000_000;

  private final List<Row> rows;
  private final List<Kind[]> kinds;

  private Sample(List<Row> rows, List<Kind[]> kinds) {
    this.rows = rows;
    this.kinds = kinds;
  }

  static Sample of(Part part, long firstLine) {
    Sample sample = new Sample(new ArrayList<>(), new ArrayList<>());
    StampText stamp = new StampText();
    int characters = 0;
    try (Rows rows = part.open()) {
      while (sample.size() < ROWS
          && (characters < CHARACTERS || sample.size() < 2)
          && rows.next()) {
        Row row = rows.row();
        if (row.line() >= firstLine) {
          sample.add(row, stamp);
          characters += row.end(row.width()) + row.width();
        }
      }
      if (sample.size() == ROWS) {
        sample.addNextDate(rows, stamp);
      }
    }
    return sample;
  }

  private void add(Row row, StampText stamp) {
    Kind[] cells = new Kind[row.width()];
    Arrays.setAll(cells, cell -> Kind.of(row, cell, stamp));
    rows.add(row.copy());
    kinds.add(cells);
  }

  /** In a long file, thousands of rows may share the first time, which then shows little. */
  private void addNextDate(Rows rest, StampText stamp) {
    Row last = row(size() - 1);
    int[] dates =
        IntStream.range(0, last.width())
            .filter(cell -> kind(size() - 1, cell) == Kind.DATE)
            .toArray();
    Predicate<Row> same =
        row -> Arrays.stream(dates).allMatch(cell -> row.text(cell).equals(last.text(cell)));
    boolean open = dates.length > 0 && same.test(row(size() / 2));
    for (int read = 0; open && read < ROWS_SEARCHED && rest.next(); read++) {
      open = same.test(rest.row());
      if (!open) {
        add(rest.row(), stamp);
      }
    }
  }

  Sample from(int first) {
    return new Sample(rows.subList(first, size()), kinds.subList(first, size()));
  }

  int size() {
    return rows.size();
  }

  int width() {
    return rows.stream().mapToInt(Row::width).max().orElse(0);
  }

  Row row(int index) {
    return rows.get(index);
  }

  Kind kind(int index, int cell) {
    return cell < kinds.get(index).length ? kinds.get(index)[cell] : Kind.EMPTY;
  }

  boolean has(int index, Kind kind) {
    return Arrays.asList(kinds.get(index)).contains(kind);
  }

  /** The rows whose cell in a column is of a kind. */
  List<Row> rows(int cell, Kind kind) {
    return IntStream.range(0, size())
        .filter(index -> kind(index, cell) == kind)
        .mapToObj(rows::get)
        .toList();
  }

  /** The kind of most cells of a column that are not empty. */
  Kind usual(int cell) {
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    for (int index = 0; index < size(); index++) {
      counts.merge(kind(index, cell), 1, Integer::sum);
    }
    counts.remove(Kind.EMPTY);
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(Kind.EMPTY);
  }

  /** The numbers of a column. */
  double[] numbers(int cell) {
    return rows(cell, Kind.NUMBER).stream()
        .mapToDouble(row -> NumberText.parseEither(row, cell))
        .toArray();
  }
}
