package org.loadfc.runtime.data.cells;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.loadfc.runtime.problem.Refusal;

/**
 * The SHA-256 of some files, end to end. It is computed on a thread of its own, because in a fresh
 * JVM it takes about as long as the parsing.
 */
public final class Checksum implements AutoCloseable {
  private final String name;
  private final CompletableFuture<String> hex;
  private volatile boolean wanted = true;

  Checksum(String name, List<Bytes> files) {
    this.name = name;
    this.hex =
        CompletableFuture.supplyAsync(
            () -> digest(files), work -> new Thread(work, "checksum").start());
  }

  private String digest(List<Bytes> files) {
    try {
      MessageDigest digest = sha256();
      byte[] buffer = new byte[1 << 16];
      for (Bytes file : files) {
        try (InputStream input = file.open()) {
          for (int count = input.read(buffer); count >= 0 && wanted; count = input.read(buffer)) {
            digest.update(buffer, 0, count);
          }
        }
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException fault) {
      throw Bytes.unreadable(name, fault);
    }
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  public String hex() {
    try {
      return hex.join();
    } catch (CompletionException failed) {
      throw failed.getCause() instanceof Refusal refusal ? refusal : failed;
    }
  }

  @Override
  public void close() {
    wanted = false;
  }
}
