package org.loadfc.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The characters of a file, without a byte-order mark.
 *
 * @param refusal why the text must not reach the parser, if so
 */
public record SourceText(String text, Optional<Flaw> refusal) {
  private static final int LARGEST_MEGABYTES = 16;

  /** In bytes. */
  public static final int LARGEST = LARGEST_MEGABYTES << 20;

  public static SourceText read(InputStream input) throws IOException {
    byte[] bytes = input.readNBytes(LARGEST + 1);
    if (bytes.length > LARGEST) {
      return refused(
          "",
          "the file is larger than "
              + LARGEST_MEGABYTES
              + " MB; split it into files that import each other");
    }
    if (isUtf16(bytes)) {
      return refused("", "the file is UTF-16 or not text at all; save it as UTF-8");
    }
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean valid =
        !StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String decoded = chars.flip().toString();
    String text = decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    return valid
        ? new SourceText(text, Limits.check(text))
        : refused(text, "this is not valid UTF-8; save the file as UTF-8");
  }

  /** The text, or if it is refused, blank lines of the same lengths, which keep the position. */
  byte[] forParser() {
    if (refusal.isEmpty()) {
      return text.getBytes(StandardCharsets.UTF_8);
    }
    byte[] blank = new byte[text.length()];
    for (int i = 0; i < blank.length; i++) {
      char letter = text.charAt(i);
      blank[i] = (byte) (letter == '\n' || letter == '\r' ? letter : ' ');
    }
    return blank;
  }

  private static boolean isUtf16(byte[] bytes) {
    if (bytes.length < 2) {
      return false;
    }
    int mark = ByteBuffer.wrap(bytes).getChar();
    return mark == 0xFEFF || mark == 0xFFFE || bytes[0] == 0 || bytes[1] == 0;
  }

  private static SourceText refused(String read, String message) {
    return new SourceText(read, Optional.of(new Flaw(read.length(), 0, message)));
  }
}
