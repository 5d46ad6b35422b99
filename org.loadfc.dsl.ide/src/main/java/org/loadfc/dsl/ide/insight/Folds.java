package org.loadfc.dsl.ide.insight;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.loadfc.dsl.ide.result.Fold;
import org.loadfc.dsl.ide.result.Region;
import org.loadfc.dsl.ide.source.Source;
import org.loadfc.dsl.syntax.Lexeme;

/** The blocks and the runs of comments that span lines. */
public final class Folds {
  private Folds() {}

  public static List<Fold> of(Source source) {
    List<Fold> folds = new ArrayList<>();
    Deque<Lexeme> open = new ArrayDeque<>();
    Region comments = null;
    for (Lexeme token : source.lexemes()) {
      if (token.kind() == Lexeme.Kind.COMMENT) {
        if (comments != null
            && source.breaks(comments.end(), token.offset()) <= 1
            && source.startsLine(comments.offset())) {
          folds.remove(folds.size() - 1);
          comments = Region.between(comments.offset(), token.end());
        } else {
          comments = Region.between(token.offset(), token.end());
        }
        folds.add(new Fold(comments, true));
        continue;
      }
      comments = null;
      if (token.is("{")) {
        open.push(token);
      } else if (token.is("}") && !open.isEmpty()) {
        folds.add(new Fold(Region.between(open.pop().offset(), token.end()), false));
      }
    }
    return folds.stream()
        .filter(fold -> source.breaks(fold.region().offset(), fold.region().end()) > 0)
        .sorted(Comparator.comparingInt(fold -> fold.region().offset()))
        .toList();
  }
}
