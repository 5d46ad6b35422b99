package org.loadfc.runtime.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a model reads. */
public record Input(
    String name, @Nullable Expr source, @Nullable Range range, Outside outside, List<Term> terms)
    implements Variable {
  public Input {
    terms = List.copyOf(terms);
  }

  /** What happens to a value outside the range. */
  public enum Outside {
    CLAMP,
    EXTEND,
    REFUSE
  }

  public Input boundTo(@Nullable Expr series) {
    return new Input(name, series, range, outside, terms);
  }
}
