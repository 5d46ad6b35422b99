package org.loadfc.runtime.api;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.loadfc.runtime.problem.Place;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Refusal;

/**
 * The {@code .fuzzy} file of a generated class, which messages name where they have no other place.
 */
record Origin(String file) {
  /** Does some work, and turns a refusal into the public exception. */
  <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      throw failure(refusal);
    }
  }

  LoadfcException failure(Refusal refusal) {
    return new LoadfcException(place(refusal.problem()) + ": " + refusal.problem().message());
  }

  List<String> notes(List<Problem> first, List<Problem> second) {
    return Stream.concat(first.stream(), second.stream())
        .map(
            note ->
                place(note)
                    + ": "
                    + note.severity().name().toLowerCase(Locale.ROOT)
                    + ": "
                    + note.message())
        .distinct()
        .toList();
  }

  private String place(Problem problem) {
    return problem.place() instanceof Place.InFile place ? place.toString() : file;
  }
}
