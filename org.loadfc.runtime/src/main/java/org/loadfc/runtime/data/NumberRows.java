package org.loadfc.runtime.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.loadfc.runtime.data.cells.Limits;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.cells.Rows;
import org.loadfc.runtime.data.cells.Separator;
import org.loadfc.runtime.data.cells.TextFile;
import org.loadfc.runtime.data.layout.Header;
import org.loadfc.runtime.data.text.NumberText;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;

/** Rows of inputs for a plain fuzzy system. */
public final class NumberRows {
  private final Readings rows;

  private NumberRows(Readings rows) {
    this.rows = rows;
  }

  /** Columns go by name if the first row is a header, and else by position. */
  public static NumberRows read(Path file, List<String> inputs) {
    boolean spacedName = inputs.size() == 1 && inputs.get(0).contains(" ");
    try (Rows rows =
        TextFile.plain(file, inputs, spacedName ? Separator.COMMA : Separator.SPACE).open()) {
      if (!rows.next()) {
        throw new Refusal(file, 0, "the file is empty; it needs rows of data");
      }
      Row row = rows.row();
      int width = row.width();
      Header header = new Header(file.toString(), List.of(row), 0, width);
      boolean named = isHeader(row);
      if (!named && row.width() != inputs.size()) {
        throw row.refusal(
            "the row has %s for %s (%s); give one for each input, or add a header that names the columns"
                .formatted(
                    Wording.count(row.width(), "value"),
                    Wording.count(inputs.size(), "input"),
                    Wording.list(inputs)));
      }
      int[] cells = new int[inputs.size()];
      Arrays.setAll(cells, input -> named ? header.require(inputs.get(input)) : input);
      Readings readings = new Readings(cells.length);
      double[] values = new double[cells.length];
      for (boolean more = !named || rows.next(); more; more = rows.next()) {
        Limits.checkRows(readings.size(), row);
        if (row.width() != width) {
          throw row.refusal(
              "the row has %s, but the first row has %s; keep a separator for each empty cell, and write numbers with a decimal point"
                  .formatted(Wording.count(row.width(), "cell"), width));
        }
        for (int input = 0; input < cells.length; input++) {
          values[input] = number(row, cells[input], inputs.get(input));
        }
        readings.add(0, row.line(), values);
      }
      return new NumberRows(readings);
    }
  }

  private static double number(Row row, int cell, String input) {
    double value = NumberText.parse(row.text(cell));
    if (Double.isNaN(value) && !NumberText.isMissing(row.text(cell))) {
      throw row.refusal(
          "%s in column '%s' is not a number; write it with a decimal point and without thousands marks, as in 1234.5, or leave the cell empty"
              .formatted(row.shown(cell), input));
    }
    return value;
  }

  // A row that mixes numbers and text is data with a fault in it, unless text is in the majority.
  private static boolean isHeader(Row row) {
    int lead = 0;
    boolean text = false;
    for (int cell = 0; cell < row.width(); cell++) {
      if (!Double.isNaN(NumberText.parse(row.text(cell)))) {
        lead--;
      } else if (!NumberText.isMissing(row.text(cell))) {
        text = true;
        lead += row.text(cell).codePoints().anyMatch(Character::isLetter) ? 1 : -1;
      }
    }
    return text && lead >= 0;
  }

  public int size() {
    return rows.size();
  }

  /** The values in the order of the inputs, NaN where missing. */
  public double[] row(int index) {
    return rows.cells(Objects.checkIndex(index, size()));
  }

  /** The row's line in the file, counted from 1. */
  public long line(int index) {
    return rows.line(Objects.checkIndex(index, size()));
  }
}
