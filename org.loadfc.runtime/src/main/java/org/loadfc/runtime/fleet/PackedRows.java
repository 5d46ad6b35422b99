package org.loadfc.runtime.fleet;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.loadfc.runtime.data.cells.Part;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.cells.Rows;
import org.loadfc.runtime.data.cells.Setting;

/**
 * The rows that one series has in one table, as bytes, which can be put aside or sent. A row is the
 * number of its heading, its line and its cells, all as numbers of seven bits to the byte.
 */
public final class PackedRows implements Part {
  /** The most that the numbers before the cells take. */
  static final int START_BYTES = 20;

  private final Heading heading;
  private final ByteBuffer bytes;

  private PackedRows(Heading heading, ByteBuffer bytes) {
    this.heading = heading;
    this.bytes = bytes;
  }

  public static byte[] pack(int heading, Row row) {
    ByteBuffer out = ByteBuffer.allocate(START_BYTES + 4 * row.width() + 3 * row.end(row.width()));
    put(out, heading);
    put(out, row.line());
    put(out, row.width());
    char[] chars = row.chars();
    for (int cell = 0; cell < row.width(); cell++) {
      put(out, 2L * (row.end(cell) - row.start(cell)) + (row.isNumber(cell) ? 1 : 0));
      for (int at = row.start(cell); at < row.end(cell); at++) {
        put(out, chars[at]);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  /** Cuts rows wherever their table changes. */
  static List<PackedRows> split(byte[] packed, List<Heading> headings) {
    List<PackedRows> tables = new ArrayList<>();
    ByteBuffer in = ByteBuffer.wrap(packed);
    while (in.hasRemaining()) {
      int from = in.position();
      int table = firstHeading(in);
      while (in.hasRemaining() && firstHeading(in) == table) {
        get(in);
        get(in);
        skipCells(in);
      }
      tables.add(new PackedRows(headings.get(table), in.slice(from, in.position() - from)));
    }
    return tables;
  }

  /** That of the next row, which stays unread. */
  static int firstHeading(ByteBuffer rows) {
    return (int) get(rows.duplicate());
  }

  private static void skipCells(ByteBuffer in) {
    for (long cells = get(in); cells > 0; cells--) {
      for (long chars = get(in) / 2; chars > 0; chars--) {
        get(in);
      }
    }
  }

  /** Adds the cells but not their lines, so that the rows of other series do not count. */
  void digest(MessageDigest digest) {
    ByteBuffer in = bytes.duplicate();
    while (in.hasRemaining()) {
      get(in);
      get(in);
      int from = in.position();
      skipCells(in);
      digest.update(in.array(), in.arrayOffset() + from, in.position() - from);
    }
  }

  Heading heading() {
    return heading;
  }

  @Override
  public String name() {
    return heading.name();
  }

  @Override
  public Map<Setting, String> form() {
    return heading.form();
  }

  @Override
  public Rows open() {
    return new Reader();
  }

  static void put(ByteBuffer out, long number) {
    long rest = number;
    for (; rest > 0x7F; rest >>>= 7) {
      out.put((byte) (rest | 0x80));
    }
    out.put((byte) rest);
  }

  static long get(ByteBuffer in) {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      number |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }

  private final class Reader implements Rows {
    private final ByteBuffer in = bytes.duplicate();
    private final Row row = new Row(heading.name());

    @Override
    public boolean next() {
      if (!in.hasRemaining()) {
        return false;
      }
      get(in);
      row.begin(get(in));
      for (long cells = get(in); cells > 0; cells--) {
        long size = get(in);
        char[] text = new char[(int) (size / 2)];
        for (int at = 0; at < text.length; at++) {
          text[at] = (char) get(in);
        }
        if (size % 2 == 1) {
          row.addNumber(new String(text));
        } else {
          row.add(new String(text));
        }
      }
      return true;
    }

    @Override
    public Row row() {
      return row;
    }

    @Override
    public void close() {}
  }
}
