package org.loadfc.runtime.fleet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.loadfc.runtime.report.SeriesScore;

/** A series' result as bytes: a fingerprint of all that it depends on, then its packed texts. */
final class JournalEntry {
  private static final int FINGERPRINT = 32;

  private final byte[] bytes;

  /** The texts, in their order. */
  enum Text {
    SCORE,
    BACKTEST,
    METRICS,
    MODEL
  }

  JournalEntry(byte[] bytes) {
    this.bytes = bytes;
  }

  static JournalEntry of(byte[] fingerprint, SeriesResult result) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.writeBytes(fingerprint);
    for (String text :
        List.of(result.score().json(), result.backtest(), result.metrics(), result.model())) {
      byte[] packed = pack(text);
      all.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(packed.length).array());
      all.writeBytes(packed);
    }
    return new JournalEntry(all.toByteArray());
  }

  private static byte[] pack(String text) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  byte[] bytes() {
    return bytes;
  }

  boolean has(byte[] fingerprint) {
    return bytes.length > FINGERPRINT
        && Arrays.equals(bytes, 0, FINGERPRINT, fingerprint, 0, FINGERPRINT);
  }

  SeriesScore score() {
    return SeriesScore.parse(text(Text.SCORE));
  }

  String text(Text which) {
    ByteBuffer in = ByteBuffer.wrap(bytes).position(FINGERPRINT);
    for (Text earlier : Text.values()) {
      if (earlier == which) {
        break;
      }
      int length = in.getInt();
      in.position(in.position() + length);
    }
    int length = in.getInt();
    try (InputStream text =
        new InflaterInputStream(new ByteArrayInputStream(bytes, in.position(), length))) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
