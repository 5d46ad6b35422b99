package org.loadfc.runtime.data.cells;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** The bytes that a packed file gives, up to a limit. */
final class Unpacked extends FilterInputStream {
  private final String file;
  private final Closeable archive;
  private long left;

  /** The archive is closed with the stream. */
  Unpacked(InputStream bytes, long limit, String file, Closeable archive) {
    super(bytes);
    this.left = limit;
    this.file = file;
    this.archive = archive;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    left -= Math.max(0, count);
    if (left < 0) {
      throw Limits.expansion(file);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    try (archive) {
      super.close();
    }
  }
}
