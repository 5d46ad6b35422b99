package org.loadfc.dsl.generator;

import java.util.HexFormat;
import java.util.Locale;

/** Users' text, made safe for Java source. All of it comes out as ASCII. */
final class JavaText {
  private static final int LONGEST_IN_COMMENT = 200;

  private JavaText() {}

  static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int index = 0; index < text.length(); index++) {
      char letter = text.charAt(index);
      if (letter == '"' || letter == '\\') {
        literal.append('\\').append(letter);
      } else if (letter < ' ') {
        // A Unicode escape of a line break would end the literal.
        literal.append(String.format(Locale.ROOT, "\\%03o", (int) letter));
      } else {
        literal.append(letter < 0x7F ? String.valueOf(letter) : escape(letter));
      }
    }
    return literal.append('"').toString();
  }

  /** The same JSON, whose strings alone can hold what is not ASCII. */
  static String asciiJson(String json) {
    StringBuilder ascii = new StringBuilder(json.length());
    for (int index = 0; index < json.length(); index++) {
      char letter = json.charAt(index);
      if (letter < 0x7F) {
        ascii.append(letter);
      } else {
        ascii.append(escape(letter));
      }
    }
    return ascii.toString();
  }

  private static String escape(char letter) {
    return "\\u" + HexFormat.of().toHexDigits(letter);
  }

  /** Text that can neither end a comment nor be read as a tag, HTML or a Unicode escape. */
  static String comment(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .limit(LONGEST_IN_COMMENT)
        .forEach(
            letter -> {
              if (Character.isISOControl(letter)) {
                safe.append(' ');
              } else if (letter > 0x7E || "*\\@<>&{}".indexOf(letter) >= 0) {
                safe.append("&#").append(letter).append(';');
              } else {
                safe.append((char) letter);
              }
            });
    return text.codePoints().count() > LONGEST_IN_COMMENT ? safe + "..." : safe.toString();
  }
}
