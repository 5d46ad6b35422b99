package org.loadfc.runtime.fleet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.loadfc.runtime.problem.FileFaults;
import org.loadfc.runtime.problem.Refusal;

/**
 * The results so far, in the order of their keys, each after its length and its checksum. A later
 * run keeps them for as long as they are whole and are what it would compute.
 */
final class Journal implements AutoCloseable {
  private static final int FRAME = 2 * Integer.BYTES;

  private final Path path;
  private final FileChannel file;

  /** Where the entries of this run end. */
  private long end;

  /** Refuses a folder in which another run is at work. */
  Journal(Path path) {
    this.path = path;
    try {
      this.file =
          FileChannel.open(
              path,
              StandardOpenOption.CREATE,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS);
      if (!lock()) {
        file.close();
        throw new Refusal(
            path,
            0,
            "another run is writing to this folder; wait for it, or choose another folder");
      }
    } catch (IOException fault) {
      throw refusal(fault);
    }
  }

  private boolean lock() throws IOException {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  /** Keeps the next entry of an earlier run if it has this fingerprint, or else drops the rest. */
  boolean keep(byte[] fingerprint) {
    try {
      Optional<JournalEntry> next = read(end).filter(entry -> entry.has(fingerprint));
      if (next.isPresent()) {
        end += FRAME + next.get().bytes().length;
      } else {
        file.truncate(end);
      }
      return next.isPresent();
    } catch (IOException fault) {
      throw refusal(fault);
    }
  }

  void add(JournalEntry entry) {
    byte[] bytes = entry.bytes();
    ByteBuffer all =
        ByteBuffer.allocate(FRAME + bytes.length)
            .putInt(bytes.length)
            .putInt(checksum(bytes))
            .put(bytes)
            .flip();
    try {
      while (all.hasRemaining()) {
        end += file.write(all, end);
      }
    } catch (IOException fault) {
      throw refusal(fault);
    }
  }

  /** Shows the entries of this run. */
  void forEach(Consumer<JournalEntry> reader) {
    try {
      long at = 0;
      while (at < end) {
        JournalEntry entry =
            read(at).orElseThrow(() -> new IOException("it was changed during the run"));
        at += FRAME + entry.bytes().length;
        reader.accept(entry);
      }
    } catch (IOException fault) {
      throw refusal(fault);
    }
  }

  private Optional<JournalEntry> read(long at) throws IOException {
    long room = file.size() - at - FRAME;
    if (room < 0) {
      return Optional.empty();
    }
    ByteBuffer frame = read(at, FRAME);
    int length = frame.getInt(0);
    if (length < 0 || length > room) {
      return Optional.empty();
    }
    return Optional.of(read(at + FRAME, length).array())
        .filter(bytes -> checksum(bytes) == frame.getInt(Integer.BYTES))
        .map(JournalEntry::new);
  }

  private ByteBuffer read(long at, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, at + bytes.position()) < 0) {
        throw new IOException("it was cut short during the run");
      }
    }
    return bytes;
  }

  private static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }

  /** Once the outputs are in place. */
  void clear() {
    try {
      file.truncate(0);
    } catch (IOException fault) {
      throw refusal(fault);
    }
  }

  /** An empty journal is removed. */
  @Override
  public void close() {
    try (file) {
      if (file.isOpen() && file.size() == 0) {
        Files.deleteIfExists(path);
      }
    } catch (IOException fault) {
      throw refusal(fault);
    }
  }

  private Refusal refusal(IOException fault) {
    return new Refusal(
        path,
        0,
        "cannot keep the results here: "
            + FileFaults.cause(fault)
            + "; make room and run again, or choose another folder");
  }
}
