package org.loadfc.runtime.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a model gives.
 *
 * @param fallback the value when no rule fires; without one there is a gap
 * @param inference null where that of the system holds
 */
public record Output(
    String name,
    @Nullable Expr source,
    @Nullable Range range,
    @Nullable Expr fallback,
    List<Term> terms,
    Expr.@Nullable Call inference)
    implements Variable {
  public Output {
    terms = List.copyOf(terms);
  }

  public Output(
      String name,
      @Nullable Expr source,
      @Nullable Range range,
      @Nullable Expr fallback,
      List<Term> terms) {
    this(name, source, range, fallback, terms, null);
  }

  public Output withInference(Expr.@Nullable Call other) {
    return new Output(name, source, range, fallback, terms, other);
  }

  /** With the series and the fallback of another. */
  public Output boundLike(Output other) {
    return new Output(name, other.source, range, other.fallback, terms, inference);
  }
}
