package org.loadfc.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.Grammar;
import org.loadfc.runtime.data.cells.Encodings;

/**
 * The characters of a file, without a byte-order mark.
 *
 * @param tokens none if the text is beyond a limit
 * @param refusal why the text must not reach the parser, if so
 * @param parsed what the parser gets: the text, or a stand-in with the same offsets
 * @param guess says which code page was assumed, if the file is not Unicode
 */
public record SourceText(
    String text, List<Lexeme> tokens, Optional<Flaw> refusal, String parsed, Optional<Flaw> guess) {
  static final SourceText EMPTY =
      new SourceText("", List.of(), Optional.empty(), "", Optional.empty());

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
    Charset charset = Encodings.marked(bytes).orElse(StandardCharsets.UTF_8);
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean valid = !charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String decoded = chars.flip().toString();
    String text = decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    if (text.substring(0, Math.min(text.length(), 4)).indexOf(0) >= 0) {
      return refused("", "the file is not text; save the model as UTF-8");
    } else if (valid) {
      return of(text, Optional.empty());
    } else if (Encodings.marked(bytes).isPresent() || Encodings.isUtf8(bytes)) {
      return refused(text, "this is not valid " + charset + "; save the file as UTF-8");
    }
    Charset guessed = Encodings.guess(bytes, List.of());
    String whole = new String(bytes, guessed);
    // What comes before the first special letter is the same in every code page.
    int first = (int) Math.min(whole.length() - 1, text.chars().takeWhile(c -> c < 128).count());
    return of(
        whole,
        Optional.of(
            new Flaw(
                first,
                1,
                "the file is not Unicode, so this is read as '%s' of %s; save the file as UTF-8"
                    .formatted(whole.charAt(first), guessed))));
  }

  private static SourceText of(String text, Optional<Flaw> guess) {
    List<Lexeme> tokens = Limits.tokens(text);
    return Limits.check(tokens)
        .map(flaw -> refused(text, flaw))
        .orElseGet(() -> new SourceText(text, tokens, Optional.empty(), text, guess));
  }

  /** For a text with a syntax error: the parser gets a mended one, and the error is kept. */
  public SourceText mended(String standIn, Grammar grammar) {
    return new SourceText(text, tokens, SyntaxCheck.firstFlaw(tokens, grammar), standIn, guess);
  }

  /** The parser gets blank lines of the same lengths, which keep the position. */
  private static SourceText refused(String text, Flaw flaw) {
    char[] blank = text.toCharArray();
    for (int i = 0; i < blank.length; i++) {
      blank[i] = blank[i] == '\n' || blank[i] == '\r' ? blank[i] : ' ';
    }
    return new SourceText(text, List.of(), Optional.of(flaw), new String(blank), Optional.empty());
  }

  private static SourceText refused(String read, String message) {
    return refused(read, new Flaw(read.length(), 0, message));
  }
}
