package org.loadfc.runtime.data;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The SHA-256 of the very bytes that are parsed. It is computed on a thread of its own, because in
 * a fresh JVM it takes about as long as the parsing.
 */
final class Checksum implements AutoCloseable {
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private CompletableFuture<MessageDigest> digest =
      CompletableFuture.supplyAsync(Checksum::sha256, thread);

  /** The same stream, with all that is read from it added to the checksum. */
  InputStream watch(InputStream bytes) {
    return new FilterInputStream(bytes) {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count > 0) {
          add(Arrays.copyOfRange(buffer, offset, offset + count));
        }
        return count;
      }
    };
  }

  private void add(byte[] chunk) {
    digest =
        digest.thenApplyAsync(
            soFar -> {
              soFar.update(chunk);
              return soFar;
            },
            thread);
  }

  String hex() {
    return HexFormat.of().formatHex(digest.join().digest());
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
