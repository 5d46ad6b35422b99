package org.loadfc.runtime.series;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.time.Grid;

/** What one call of {@code clean} has changed; for each slot, the best informed change. */
final class Replacements {
  private static final int SHOWN = 3;

  private final SortedMap<Integer, Change> changes = new ConcurrentSkipListMap<>();

  private record Change(int slot, Faults.Kind kind, double from, double to, long knowledge) {
    String describe(Grid grid) {
      String result = Double.isNaN(to) ? "a gap" : Wording.number(to);
      return Wording.number(from) + " by " + result + " for " + grid.iso(slot);
    }
  }

  void add(int slot, Faults.Kind kind, double from, double to, Issue issue) {
    changes.merge(
        slot,
        new Change(slot, kind, from, to, issue.knowledge()),
        (old, next) -> next.knowledge() >= old.knowledge() ? next : old);
  }

  /** One for each kind of fault that was found. */
  List<Problem> notes(Expr.Call call, Grid grid) {
    List<Problem> notes = new ArrayList<>();
    for (Faults.Kind kind : Faults.Kind.values()) {
      List<Change> found =
          changes.values().stream().filter(change -> change.kind() == kind).toList();
      if (!found.isEmpty()) {
        String first =
            found.stream()
                .limit(SHOWN)
                .map(change -> change.describe(grid))
                .collect(Collectors.joining(", "));
        notes.add(
            Problem.note(
                call,
                ExprText.of(call)
                    + " replaced "
                    + Wording.count(found.size(), kind.noun())
                    + (found.size() > SHOWN ? ", at first " : ": ")
                    + first));
      }
    }
    return notes;
  }
}
