package org.loadfc.runtime.problem;

import org.loadfc.runtime.spec.Span;

/** What a problem's message advises, in a form that an editor can carry out. */
public sealed interface Remedy {
  /** Read the series this much earlier; or, if {@code mayRecur}, make its model recursive. */
  record Lag(Span by, boolean mayRecur) implements Remedy {}

  /** No lag is long enough, so read the last value that is known. */
  record LastKnown() implements Remedy {}

  /** Write the rules that this fuzzy system lacks. */
  record MoreRules(String system) implements Remedy {}
}
