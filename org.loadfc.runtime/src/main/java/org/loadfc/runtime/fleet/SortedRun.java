package org.loadfc.runtime.fleet;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;

/**
 * Pieces in the order of their keys, in a file that the system removes however the process ends.
 */
final class SortedRun implements AutoCloseable {
  private static final int BUFFER = 1 << 15;

  private final FileChannel file;
  private final DataOutputStream out;
  private final int level;
  private long pieces;

  /** The level counts the merges that made it. */
  SortedRun(Path folder, int level) throws IOException {
    this.file =
        FileChannel.open(
            Files.createTempFile(folder, ".loadfc-", ".tmp"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    this.out =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), BUFFER));
    this.level = level;
  }

  int level() {
    return level;
  }

  void add(String key, byte[] bytes) throws IOException {
    out.writeUTF(key);
    out.writeInt(bytes.length);
    out.write(bytes);
    pieces++;
  }

  /** Reads from the start. An earlier cursor must not be used again. */
  Cursor open(int order) throws IOException {
    out.flush();
    return new Cursor(
        order,
        new DataInputStream(
            new BufferedInputStream(Channels.newInputStream(file.position(0)), BUFFER)),
        pieces);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Holds only the key of its next piece. */
  static final class Cursor {
    static final Comparator<Cursor> ORDER =
        Comparator.comparing(Cursor::key).thenComparingInt(cursor -> cursor.order);

    private final int order;
    private final DataInputStream in;
    private long left;
    private String key = "";

    private Cursor(int order, DataInputStream in, long left) {
      this.order = order;
      this.in = in;
      this.left = left;
    }

    /** Moves to the next piece, once the last one is taken; false at the end. */
    boolean advance() throws IOException {
      if (left == 0) {
        return false;
      }
      left--;
      key = in.readUTF();
      return true;
    }

    String key() {
      return key;
    }

    byte[] take() throws IOException {
      byte[] bytes = new byte[in.readInt()];
      in.readFully(bytes);
      return bytes;
    }
  }
}
