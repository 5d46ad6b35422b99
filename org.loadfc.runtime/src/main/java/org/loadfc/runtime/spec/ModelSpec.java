package org.loadfc.runtime.spec;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that turns inputs into outputs, and may learn how from data. */
public sealed interface ModelSpec extends Declaration permits FuzzySpec, MethodSpec {
  List<Input> inputs();

  List<Output> outputs();

  /** How days are grouped, each group with a trained copy of its own; null for one copy. */
  Expr.@Nullable Call per();

  /** How some of the inputs are chosen; null to use them all. */
  Expr.@Nullable Call select();

  /**
   * The models that forecast in its place, each on its days; empty if it has numbers of its own.
   */
  List<Use> uses();

  /** Whether all its numbers are written, so that data have nothing to decide. */
  boolean written();

  ModelSpec withInputs(List<Input> others);

  /** Whether values of the output that are not known yet are taken from its own forecasts. */
  boolean recursive();

  /** The inputs, then the outputs. */
  default List<Variable> variables() {
    return Stream.<Variable>concat(inputs().stream(), outputs().stream()).toList();
  }

  /** Whether no variable is bound to a series: such a system is a function, not a forecaster. */
  default boolean plain() {
    return variables().stream().allMatch(variable -> variable.source() == null);
  }
}
