package org.loadfc.runtime.data.cells;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.time.Spans;

/** The rows of a sheet. Cells that are formatted as dates or times become ISO 8601 text. */
final class SheetRows implements Rows {
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+])[^]]*]|general|am/pm");
  private static final long DAY = Spans.DAY_SECONDS;
  private static final double LAST_SERIAL = 2_900_000;

  private final String name;
  private final ReadableWorkbook book;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private final Row row;
  private final LocalDate zero;
  private final Map<Integer, Shown> formats = new HashMap<>();

  /** What a number format shows. */
  private enum Shown {
    NUMBER,
    DATE,
    TIME
  }

  SheetRows(String name, ReadableWorkbook book, String sheet, boolean from1904) {
    this.zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    this.name = name;
    this.book = book;
    this.row = new Row(name);
    try {
      this.rows = book.findSheet(sheet).orElseThrow().openStream().iterator();
    } catch (IOException | RuntimeException fault) {
      close();
      throw Workbook.damaged(name);
    }
  }

  @Override
  public boolean next() {
    try {
      while (rows.hasNext()) {
        fill(rows.next());
        if (!row.isBlank()) {
          return true;
        }
      }
      return false;
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException fault) {
      throw Workbook.damaged(name);
    }
  }

  private void fill(org.dhatim.fastexcel.reader.Row cells) {
    row.begin(Math.max(row.line() + 1, cells.getRowNum()));
    int width = cells.getCellCount();
    while (width > 0
        && (cells.getCell(width - 1) == null || cells.getCell(width - 1).getValue() == null)) {
      width--;
    }
    for (int index = 0; index < width; index++) {
      Cell cell = cells.getCell(index);
      Object value = cell == null ? null : cell.getValue();
      if (cell != null && value instanceof BigDecimal number) {
        add(number.doubleValue(), cell);
      } else {
        row.add(Objects.toString(value, ""));
      }
    }
  }

  private void add(double value, Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    Shown shown = formats.computeIfAbsent(id, key -> shown(key, cell.getDataFormatString()));
    if (shown == Shown.NUMBER || value < 0 || value > LAST_SERIAL) {
      row.addNumber(cell.getRawValue());
      return;
    }
    long seconds = Math.round(value * DAY);
    if (seconds < DAY || (seconds == DAY && shown == Shown.TIME)) {
      row.add(seconds == DAY ? "24:00" : LocalTime.ofSecondOfDay(seconds).toString());
      return;
    }
    LocalDate date = zero.plusDays(seconds / DAY);
    row.add(
        seconds % DAY == 0 ? date.toString() : date + " " + LocalTime.ofSecondOfDay(seconds % DAY));
  }

  // The numbers of the built-in formats are those of ECMA-376, part 1, 18.8.30.
  private static Shown shown(int id, @Nullable String format) {
    if (format == null) {
      if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
        return Shown.TIME;
      }
      return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
          ? Shown.DATE
          : Shown.NUMBER;
    }
    String codes = LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
      return Shown.DATE;
    }
    return codes.contains("h") ? Shown.TIME : Shown.NUMBER;
  }

  @Override
  public Row row() {
    return row;
  }

  @Override
  public void close() {
    try {
      book.close();
    } catch (IOException fault) {
      throw Bytes.unreadable(name, fault);
    }
  }
}
