package org.loadfc.runtime.data.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes texts comparable. */
public final class Words {
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}°]+");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}_]+");

  private Words() {}

  /** In lower case and without accents. */
  public static String fold(String text) {
    String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return Normalizer.normalize(bare, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replace('ı', 'i');
  }

  /** Folded, and without spaces and underscores. */
  public static String key(String text) {
    return SPACE.matcher(fold(text)).replaceAll("");
  }

  /** The folded words with one space between them: "hour ending" of "HourEnding". */
  public static String of(String text) {
    return NO_WORD.matcher(fold(HUMP.matcher(text).replaceAll(" "))).replaceAll(" ").strip();
  }
}
