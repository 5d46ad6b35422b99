package org.loadfc.dsl.ide.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.loadfc.dsl.syntax.GrammarWalk;
import org.loadfc.dsl.syntax.GrammarWalk.Option;
import org.loadfc.dsl.syntax.Lexeme;

/**
 * Follows a text through the grammar, and leaves out what cannot be read. After a mistake it goes
 * back to the last point at which the block could have ended, and on from the next line that fits
 * there. ANTLR's own recovery often loses the rest of the file.
 */
public final class Reading {
  private static final Lexeme CLOSER = new Lexeme(Lexeme.Kind.SIGN, "}", 0);
  private static final Lexeme END = new Lexeme(Lexeme.Kind.END, "", 0);

  /** A token that was read, with the point and the number of open braces before it. */
  public record Step(Lexeme token, GrammarWalk before, int depth) {
    /** What the token may be there. */
    public Stream<Option> options() {
      return before.options().stream().filter(option -> option.matches(token));
    }
  }

  private final Source source;
  private final List<Lexeme> tokens;
  private final List<Step> steps = new ArrayList<>();
  private GrammarWalk point;
  private int depth;
  private int resumed = -1;
  private boolean flawed;
  private boolean lost;

  /** Reads so many tokens of the code. */
  public Reading(Source source, int count) {
    this.source = source;
    tokens = source.code().subList(0, count);
    point = source.start();
    int next = 0;
    while (next < count) {
      next = accept(tokens.get(next)) ? next + 1 : recover(next);
    }
  }

  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** What may come next. */
  public List<Option> options() {
    return point.options();
  }

  /** Whether the last tokens were left out, so that the options hold only for a new line. */
  public boolean isLost() {
    return lost;
  }

  /**
   * A text without mistakes, in which all that was read keeps its offset; empty if there were none.
   */
  Optional<String> mended() {
    if (!flawed && point.after(END) != null) {
      return Optional.empty();
    }
    goBack(lastWhole(steps.size()));
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      text.append(" ".repeat(step.token().offset() - text.length())).append(step.token().text());
    }
    text.append(" ".repeat(source.text().length() - text.length()));
    return Optional.of(text.append("}".repeat(depth)).toString());
  }

  private boolean accept(Lexeme token) {
    GrammarWalk after = point.after(token);
    if (after != null) {
      steps.add(new Step(token, point, depth));
      point = after;
      depth += nesting(token);
    }
    return after != null;
  }

  /** Gives the index of the token to go on with. */
  private int recover(int failed) {
    flawed = true;
    int first = failed;
    while (first > resumed && !startsLine(first)) {
      first--;
    }
    if (first > resumed && first < failed) {
      // Keywords are names too, so an unfinished line swallows the start of the next.
      int whole = lastWhole(steps.size() - (failed - first));
      if (startsDefinition(first) || steps.get(whole).before().after(tokens.get(first)) != null) {
        goBack(whole);
        closeBefore(first);
        resumed = first;
        return first;
      }
    }
    int open = depth;
    goBack(lastWhole(steps.size()));
    // Blocks that were left out with the mistake, as one that may not be empty is.
    int skipped = open - depth;
    for (int next = failed; next < tokens.size(); next++) {
      Lexeme token = tokens.get(next);
      boolean border = skipped <= 0 && (nesting(token) != 0 || startsLine(next));
      if (next > resumed && (closeBefore(next) || (border && point.after(token) != null))) {
        resumed = next;
        return next;
      }
      skipped = Math.max(0, skipped + nesting(token));
    }
    lost = true;
    return tokens.size();
  }

  /** Closes the open blocks, if a definition starts here and the braces have room before it. */
  private boolean closeBefore(int next) {
    int from = steps.isEmpty() ? 0 : steps.get(steps.size() - 1).token().end();
    if (!startsDefinition(next) || from + depth > tokens.get(next).offset()) {
      return false;
    }
    for (int left = depth; left > 0; left--) {
      accept(new Lexeme(CLOSER.kind(), CLOSER.text(), from++));
    }
    return point.after(tokens.get(next)) != null;
  }

  private boolean startsDefinition(int index) {
    Lexeme token = tokens.get(index);
    return source.start().after(token) != null
        && startsLine(index)
        && source.lineStart(token.offset()) == token.offset();
  }

  private boolean startsLine(int index) {
    return source.startsLine(tokens.get(index).offset());
  }

  /** The most steps, up to this many, after which the block or the file could end. */
  private int lastWhole(int most) {
    int count = most;
    while (!isWhole(count == steps.size() ? point : steps.get(count).before())) {
      count--;
    }
    return count;
  }

  private static boolean isWhole(GrammarWalk point) {
    return point.after(CLOSER) != null || point.after(END) != null;
  }

  private void goBack(int count) {
    if (count < steps.size()) {
      point = steps.get(count).before();
      depth = steps.get(count).depth();
      steps.subList(count, steps.size()).clear();
    }
  }

  private static int nesting(Lexeme token) {
    return token.is("{") ? 1 : token.is("}") ? -1 : 0;
  }
}
