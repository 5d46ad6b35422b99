package org.loadfc.runtime.fleet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.loadfc.runtime.problem.FileFaults;
import org.loadfc.runtime.problem.Refusal;

/**
 * Gathers bytes by key within a fixed amount of memory: an external merge sort. The bytes of one
 * key keep the order in which they came.
 */
final class KeySorter implements AutoCloseable {
  private static final int HELD_BYTES = 16 << 20;
  private static final int BYTES_FOR_A_KEY = 160;
  private static final int MERGED_AT_ONCE = 64;

  private final Path folder;
  private final int budget;
  private final Map<String, ByteArrayOutputStream> held = new HashMap<>();
  private final List<SortedRun> runs = new ArrayList<>();
  private long size;

  KeySorter(Path folder) {
    this(folder, HELD_BYTES);
  }

  KeySorter(Path folder, int budget) {
    this.folder = folder;
    this.budget = budget;
  }

  void add(String key, byte[] bytes) {
    ByteArrayOutputStream own = held.get(key);
    if (own == null) {
      own = new ByteArrayOutputStream();
      held.put(key, own);
      size += BYTES_FOR_A_KEY + key.length();
    }
    own.writeBytes(bytes);
    size += bytes.length;
    try {
      if (size > budget) {
        spill();
      }
    } catch (IOException fault) {
      throw refusal(fault);
    }
  }

  private void spill() throws IOException {
    SortedRun run = new SortedRun(folder, 0);
    runs.add(run);
    for (Map.Entry<String, ByteArrayOutputStream> piece : new TreeMap<>(held).entrySet()) {
      run.add(piece.getKey(), piece.getValue().toByteArray());
    }
    held.clear();
    size = 0;
    // Like a carry in counting, this keeps few files open.
    while (runs.size() >= MERGED_AT_ONCE
        && runs.get(runs.size() - MERGED_AT_ONCE).level() == run.level()) {
      int from = runs.size() - MERGED_AT_ONCE;
      Merge merge = new Merge(runs.subList(from, runs.size()));
      run = new SortedRun(folder, run.level() + 1);
      runs.add(from, run);
      while (!merge.cursors.isEmpty()) {
        run.add(merge.key(), merge.take());
      }
      discard(runs.subList(from + 1, runs.size()));
    }
  }

  /** Shows each key with all its bytes, in the order of the keys. It may be called again. */
  void forEach(Consumer<Keyed> reader) {
    if (runs.isEmpty()) {
      new TreeMap<>(held)
          .forEach((key, bytes) -> reader.accept(new Keyed(key, bytes.toByteArray())));
      return;
    }
    try {
      if (!held.isEmpty()) {
        spill();
      }
      Merge merge = new Merge(runs);
      while (!merge.cursors.isEmpty()) {
        String key = merge.key();
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        while (!merge.cursors.isEmpty() && merge.key().equals(key)) {
          byte[] piece = merge.take();
          all.write(piece, 0, Math.min(piece.length, Keyed.MOST_BYTES + 1 - all.size()));
        }
        reader.accept(new Keyed(key, all.toByteArray()));
      }
    } catch (IOException fault) {
      throw refusal(fault);
    }
  }

  private static void discard(List<SortedRun> some) throws IOException {
    for (SortedRun run : some) {
      run.close();
    }
    some.clear();
  }

  @Override
  public void close() {
    try {
      discard(runs);
    } catch (IOException fault) {
      throw refusal(fault);
    }
  }

  private Refusal refusal(IOException fault) {
    return new Refusal(
        folder,
        0,
        "cannot sort the rows here: "
            + FileFaults.cause(fault)
            + "; make room for as much as the data take unpacked");
  }

  private static final class Merge {
    private final PriorityQueue<SortedRun.Cursor> cursors =
        new PriorityQueue<>(SortedRun.Cursor.ORDER);

    Merge(List<SortedRun> runs) throws IOException {
      for (int order = 0; order < runs.size(); order++) {
        offer(runs.get(order).open(order));
      }
    }

    String key() {
      return cursors.element().key();
    }

    byte[] take() throws IOException {
      SortedRun.Cursor first = cursors.remove();
      byte[] bytes = first.take();
      offer(first);
      return bytes;
    }

    private void offer(SortedRun.Cursor cursor) throws IOException {
      if (cursor.advance()) {
        cursors.add(cursor);
      }
    }
  }
}
