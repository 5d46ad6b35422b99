package org.loadfc.runtime.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.data.layout.Header;
import org.loadfc.runtime.data.layout.Layout;
import org.loadfc.runtime.data.layout.Vocabulary;
import org.loadfc.runtime.data.text.NumberText;
import org.loadfc.runtime.data.text.StampText;
import org.loadfc.runtime.problem.Wording;

/** Refuses to average what are different series, or different times of a day. */
final class SeveralSeries implements RowOrder.Guard {
  private static final int MANY = 24;
  private static final int MOST_KEYS = 10_000;

  private final NavigableMap<Long, Layout> tables;
  private final Settings settings;
  private final Findings findings;

  /** Each table goes by the number of lines before it. */
  SeveralSeries(NavigableMap<Long, Layout> tables, Settings settings, Findings findings) {
    this.tables = tables;
    this.settings = settings;
    this.findings = findings;
  }

  @Override
  public void check(long clashes, int rows, long line, long other) {
    boolean most = 3 * clashes >= rows;
    if (clashes < MANY && !most) {
      return;
    }
    Layout table = tables.lowerEntry(line).getValue();
    Row one = row(line);
    Row another = row(other);
    Header header = table.header();
    Set<Integer> used = new HashSet<>(table.timeCells());
    settings
        .data()
        .columns()
        .forEach(column -> Arrays.stream(table.cells(column.header())).forEach(used::add));
    Optional<Integer> key =
        IntStream.range(0, header.width())
            .filter(
                cell ->
                    !used.contains(cell)
                        && !one.text(cell).equals(another.text(cell))
                        && !one.isEmpty(cell))
            .boxed()
            .filter(
                cell ->
                    isWord(one, cell) || (most && Vocabulary.IDENTIFIER.isIn(header.name(cell))))
            .min(Comparator.comparing(cell -> !isWord(one, cell)));
    if (key.isPresent()) {
      throw findings.refusal(
          line,
          "the file holds several series, which column '%s' tells apart: %s; choose one, as in %s"
              .formatted(
                  header.name(key.get()),
                  Wording.list(keys(table, key.get())),
                  settings.spellWhere(header.name(key.get()), Row.shorten(one.text(key.get())))));
    } else if (most
        && clashes >= MANY
        && (3 * clashes >= 2L * rows || header.width() > used.size())) {
      throw findings.refusal(
          other,
          "%s have the time of another row but other values, as this one and %s do; name all columns of the time, as in %s, or choose one series, as in %s, or set duplicates to first or last"
              .formatted(
                  Wording.count(clashes, "row"),
                  findings.where(line),
                  settings.spellTime("Date", "Hour"),
                  settings.spellWhere("Meter", "7")));
    }
  }

  private static boolean isWord(Row row, int cell) {
    String text = row.text(cell);
    return Double.isNaN(NumberText.parseEither(row, cell))
        && !NumberText.isMissing(text)
        && !new StampText().scanDate(row, cell)
        && !text.matches("[0-9]+:.*");
  }

  private Row row(long line) {
    Map.Entry<Long, Layout> table = tables.lowerEntry(line);
    List<Row> found = new ArrayList<>();
    table
        .getValue()
        .scan(
            row -> {
              if (table.getKey() + row.line() == line) {
                found.add(row.copy());
              }
              return found.isEmpty();
            });
    return found.get(0);
  }

  private static Set<String> keys(Layout table, int cell) {
    Set<String> keys = new LinkedHashSet<>();
    table.scan(
        row -> {
          if (!row.isEmpty(cell)) {
            keys.add(Row.shorten(row.text(cell)));
          }
          return keys.size() < MOST_KEYS;
        });
    return keys;
  }
}
