package org.loadfc.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.Grammar;

/**
 * The characters of a file, without a byte-order mark.
 *
 * @param tokens none if the text is beyond a limit
 * @param refusal why the text must not reach the parser, if so
 * @param parsed what the parser gets: the text, or a stand-in with the same offsets
 */
public record SourceText(String text, List<Lexeme> tokens, Optional<Flaw> refusal, String parsed) {
  static final SourceText EMPTY = new SourceText("", List.of(), Optional.empty(), "");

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
    if (!valid) {
      return refused(text, "this is not valid UTF-8; save the file as UTF-8");
    }
    List<Lexeme> tokens = Lexeme.all(text);
    return Limits.check(tokens)
        .map(flaw -> refused(text, flaw))
        .orElseGet(() -> new SourceText(text, tokens, Optional.empty(), text));
  }

  /** For a text with a syntax error: the parser gets a mended one, and the error is kept. */
  public SourceText mended(String standIn, Grammar grammar) {
    return new SourceText(text, tokens, SyntaxCheck.firstFlaw(tokens, grammar), standIn);
  }

  /** The parser gets blank lines of the same lengths, which keep the position. */
  private static SourceText refused(String text, Flaw flaw) {
    char[] blank = text.toCharArray();
    for (int i = 0; i < blank.length; i++) {
      blank[i] = blank[i] == '\n' || blank[i] == '\r' ? blank[i] : ' ';
    }
    return new SourceText(text, List.of(), Optional.of(flaw), new String(blank));
  }

  private static boolean isUtf16(byte[] bytes) {
    if (bytes.length < 2) {
      return false;
    }
    int mark = ByteBuffer.wrap(bytes).getChar();
    return mark == 0xFEFF || mark == 0xFFFE || bytes[0] == 0 || bytes[1] == 0;
  }

  private static SourceText refused(String read, String message) {
    return refused(read, new Flaw(read.length(), 0, message));
  }
}
