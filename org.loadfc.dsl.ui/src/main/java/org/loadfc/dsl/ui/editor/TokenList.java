package org.loadfc.dsl.ui.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.loadfc.dsl.ide.result.Region;
import org.loadfc.dsl.ide.result.Token;

/** The tokens of the last analysis, moved along with the edits since. */
final class TokenList {
  private List<Token> tokens = new ArrayList<>();

  /** Takes new tokens, and gives the stretch in which they differ from the old. */
  Optional<Region> replace(List<Token> fresh) {
    List<Token> old = tokens;
    tokens = new ArrayList<>(fresh);
    int shorter = Math.min(old.size(), fresh.size());
    int head = 0;
    while (head < shorter && old.get(head).equals(fresh.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && old.get(old.size() - 1 - tail).equals(fresh.get(fresh.size() - 1 - tail))) {
      tail++;
    }
    return Stream.of(old.subList(head, old.size() - tail), fresh.subList(head, fresh.size() - tail))
        .filter(changed -> !changed.isEmpty())
        .map(run -> cover(run.get(0).region(), run.get(run.size() - 1).region()))
        .reduce(TokenList::cover);
  }

  /** A token grows with what is typed in it or, if that goes on with a word, at its end. */
  void edit(int offset, int removed, String inserted) {
    int growth = inserted.length() - removed;
    boolean word = inserted.chars().allMatch(Character::isUnicodeIdentifierPart);
    List<Token> rest = tokens.subList(firstEndingAfter(offset - 1), tokens.size());
    List<Token> moved = new ArrayList<>(rest.size());
    for (Token token : rest) {
      Region old = token.region();
      if (old.offset() >= offset + removed) {
        moved.add(new Token(new Region(old.offset() + growth, old.length()), token.kind()));
      } else if (old.offset() < offset && offset + removed < old.end() + (word ? 1 : 0)) {
        moved.add(new Token(new Region(old.offset(), old.length() + growth), token.kind()));
      } else if (old.end() == offset) {
        moved.add(token);
      }
    }
    rest.clear();
    tokens.addAll(moved);
  }

  /** Adds a token where there is none. */
  void fillIn(Token token) {
    if (within(token.region()).isEmpty()) {
      tokens.add(firstEndingAfter(token.region().offset()), token);
    }
  }

  /** Those that overlap the stretch. */
  List<Token> within(Region stretch) {
    int first = firstEndingAfter(stretch.offset());
    int end = first;
    while (end < tokens.size() && tokens.get(end).region().offset() < stretch.end()) {
      end++;
    }
    return tokens.subList(first, end);
  }

  static Region cover(Region one, Region other) {
    return Region.between(Math.min(one.offset(), other.offset()), Math.max(one.end(), other.end()));
  }

  private int firstEndingAfter(int offset) {
    int found =
        Collections.binarySearch(
            tokens,
            new Token(new Region(offset, 0), Token.Kind.COMMENT),
            Comparator.comparingInt(token -> token.region().end()));
    return found >= 0 ? found + 1 : -found - 1;
  }
}
