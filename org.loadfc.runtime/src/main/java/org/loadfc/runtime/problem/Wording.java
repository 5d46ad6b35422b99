package org.loadfc.runtime.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Phrases that many messages share. */
public final class Wording {
  private static final int DOUBLE_DIGITS = 17;
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_COMPARED = 200;

  private static final Pattern MEANT =
      Pattern.compile("; (?:did you mean '(.+?)'(?: \\(.*\\))?\\?|choose from ([^,]+))$");

  private Wording() {}

  /** "1 row", "17,520 rows". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** A number to six significant digits, without trailing zeros. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
  }

  /** The fewest digits that give the same number; {@code Double.toString} differs between JDKs. */
  public static String exact(double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal shortest = exact.round(new MathContext(DOUBLE_DIGITS));
    for (int digits = DOUBLE_DIGITS - 2; digits < DOUBLE_DIGITS; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (Double.parseDouble(rounded.toString()) == value) {
        shortest = rounded;
        break;
      }
    }
    shortest = shortest.stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    return exponent > -7 && exponent < 16
        ? shortest.toPlainString()
        : shortest.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** The remedy for an unknown name: the nearest known one, or else the choices. */
  public static String suggest(String name, Collection<String> known) {
    if (known.isEmpty()) {
      return "there are none to choose from";
    }
    return nearest(name, known)
        .map(match -> "did you mean '" + match + "'?")
        .orElseGet(() -> "choose from " + list(known));
  }

  /** The name that a message ends by suggesting, or by giving as the only choice. */
  public static Optional<String> meant(String message) {
    return MEANT
        .matcher(message)
        .results()
        .findFirst()
        .map(match -> match.group(match.group(1) != null ? 1 : 2));
  }

  /** The names with commas between them, cut short if there are many. */
  public static String list(Collection<String> names) {
    String shown = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    int more = names.size() - MOST_LISTED;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }

  /** The known name that is fewest slips of the keyboard away, if that is a third of it or less. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    String best = null;
    int limit = name.length() > LONGEST_COMPARED ? 0 : Math.max(1, name.length() / 3) + 1;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - name.length()) < limit) {
        int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < limit) {
          best = candidate;
          limit = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  // Edit distance in which swapping two neighbours counts as one slip.
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
