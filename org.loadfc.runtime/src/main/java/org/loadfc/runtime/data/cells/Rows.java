package org.loadfc.runtime.data.cells;

/** The rows of a table, whatever its format. They may differ in width. */
public interface Rows extends AutoCloseable {
  /** Moves on to the next row that is not empty; false at the end. */
  boolean next();

  /** The current row. */
  Row row();

  @Override
  void close();
}
