package org.loadfc.runtime.data.cells;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;

/** The rows of delimited text that ends in an empty line. */
final class DelimitedRows implements Rows {
  private final String file;
  private final Reader text;
  private final char separator;
  private final Row row;
  private final Iterator<Row> records;

  DelimitedRows(String file, Reader text, char separator) {
    this.file = file;
    this.text = text;
    this.row = new Row(file);
    this.separator = separator;
    this.records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .maxBufferSize(2 * Limits.ROW_CHARACTERS)
            .build(new Cells(), text)
            .iterator();
  }

  @Override
  public boolean next() {
    for (int empty = 0; advance(); empty++) {
      if (!row.isBlank()) {
        return true;
      } else if (empty == Limits.EMPTY_LINES) {
        throw row.refusal(
            "more than " + Wording.count(empty, "empty line") + " follow each other; remove them");
      }
    }
    return false;
  }

  private boolean advance() {
    boolean filled = !row.isBlank();
    long line = row.line();
    try {
      if (records.hasNext()) {
        records.next();
        return true;
      }
    } catch (UncheckedIOException e) {
      throw Bytes.unreadable(file, Objects.requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      throw explain(e);
    }
    if (filled) {
      throw Row.refusal(file, line, "a quote in this row is never closed; close or remove it");
    }
    return false;
  }

  private Refusal explain(CsvParseException failure) {
    Throwable cause = failure.getCause();
    if (cause instanceof Refusal refusal) {
      return refusal;
    }
    if (cause != null && String.valueOf(cause.getMessage()).contains("buffer size")) {
      return row.tooLong();
    }
    return row.refusal(
        "text follows a closing quote; quote the whole cell, and double each quote inside it");
  }

  @Override
  public Row row() {
    return row;
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw Bytes.unreadable(file, e);
    }
  }

  private final class Cells extends AbstractBaseCsvCallbackHandler<Row> {
    @Override
    protected void handleBegin(long line) {
      row.begin(line);
    }

    @Override
    protected void handleField(int index, char[] chars, int offset, int length, boolean quoted) {
      // A run of spaces is one separator.
      if (length > 0 || quoted || separator != ' ') {
        row.add(chars, offset, length);
      }
    }

    @Override
    protected Row buildRecord() {
      return row;
    }
  }
}
