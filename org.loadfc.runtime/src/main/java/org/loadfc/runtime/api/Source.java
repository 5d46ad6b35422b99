package org.loadfc.runtime.api;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the rows of one data block come from. Immutable.
 *
 * @param <R> the row that was generated for the data block
 */
public final class Source<R> {
  final @Nullable Path file;
  final List<R> rows;

  private Source(@Nullable Path file, List<R> rows) {
    this.file = file;
    this.rows = rows;
  }

  /**
   * A file, read as the data block says, anew for each call.
   *
   * @param <R> the row of the data block
   * @param file any file that the command reads
   * @return the source
   */
  public static <R> Source<R> file(Path file) {
    return new Source<>(Objects.requireNonNull(file, "file"), List.of());
  }

  /**
   * Rows from memory. They may be finer than the block's step, and are checked as a file's are.
   *
   * @param <R> the row of the data block
   * @param rows in any order; the collection is copied
   * @return the source
   */
  public static <R> Source<R> rows(Collection<? extends R> rows) {
    return new Source<>(null, List.copyOf(rows));
  }
}
