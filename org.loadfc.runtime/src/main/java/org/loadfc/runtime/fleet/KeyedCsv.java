package org.loadfc.runtime.fleet;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.loadfc.runtime.data.CsvOutput;

/** Joins the CSV texts of many series into one, with the key as its first column. */
final class KeyedCsv {
  private final Appendable out;
  private boolean headed;

  KeyedCsv(Appendable out) {
    this.out = out;
  }

  /** The text has a header, or is empty. */
  void add(String key, String csv) {
    if (csv.isEmpty()) {
      return;
    }
    StringBuilder cell = new StringBuilder();
    new CsvOutput(cell).text(key).endRow();
    cell.setCharAt(cell.length() - 1, ',');
    int from = csv.indexOf('\n') + 1;
    StringBuilder rows = new StringBuilder(headed ? "" : "key," + csv.substring(0, from));
    headed = true;
    while (from < csv.length()) {
      int to = csv.indexOf('\n', from) + 1;
      rows.append(cell).append(csv, from, to);
      from = to;
    }
    try {
      out.append(rows);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
