package org.loadfc.runtime.data.cells;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands between the cells of a text file. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  SPACE(' ');

  private static final int LINES = 200;
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[\r\n]");

  /** A number in any style, or a date or text with a digit and no separator in it. */
  private static final Pattern VALUE =
      Pattern.compile("[-+]?[0-9. ']*+,[0-9]++|[^0-9,;|\t]*+[0-9][^,;|\t]*+");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  public char mark() {
    return mark;
  }

  /** The one that a first line such as {@code sep=;} names, or that cuts out the most values. */
  public static Optional<Separator> of(String head) {
    Matcher declared = DECLARATION.matcher(head);
    if (declared.lookingAt()) {
      return Stream.of(values())
          .filter(known -> known.mark == declared.group(1).charAt(0))
          .findFirst();
    }
    List<String> lines =
        head.lines().filter(line -> !line.isBlank()).limit(LINES).map(Separator::unquoted).toList();
    Separator best = null;
    long most = 0;
    for (Separator candidate : List.of(TAB, SEMICOLON, BAR, COMMA)) {
      long score = lines.stream().mapToLong(candidate::score).sum();
      if (score > most) {
        best = candidate;
        most = score;
      }
    }
    return Optional.ofNullable(4 * most >= lines.size() ? best : null);
  }

  // Quoted text hides its separators, and counts as a value if it has a digit.
  private static String unquoted(String line) {
    StringBuilder bare = new StringBuilder();
    boolean quoted = false;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      quoted ^= c == '"';
      if (c != '"' && (!quoted || Character.isLetterOrDigit(c))) {
        bare.append(c);
      }
    }
    return bare.toString();
  }

  private long score(String line) {
    String[] cells = line.split(this == BAR ? "\\|" : String.valueOf(mark), 50);
    return cells.length < 2
        ? 0
        : 1 + 2 * Stream.of(cells).filter(cell -> VALUE.matcher(cell.strip()).matches()).count();
  }
}
