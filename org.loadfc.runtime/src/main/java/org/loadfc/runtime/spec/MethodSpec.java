package org.loadfc.runtime.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model that uses a method from the catalogue in place of rules. Its variables have no terms. */
public record MethodSpec(
    String name,
    Expr.Call method,
    List<Input> inputs,
    List<Output> outputs,
    Expr.@Nullable Call per,
    boolean recursive,
    Expr.@Nullable Call select,
    List<Use> uses)
    implements ModelSpec {
  /** The parameter of every method that gives its numbers in place of training. */
  public static final String LEARNED = "learned";

  public MethodSpec {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    uses = List.copyOf(uses);
  }

  @Override
  public boolean written() {
    return method.arguments().stream()
        .anyMatch(
            argument -> LEARNED.equals(argument.name()) && argument.value() instanceof Expr.Items);
  }

  @Override
  public MethodSpec withInputs(List<Input> others) {
    return new MethodSpec(name, method, others, outputs, per, recursive, select, uses);
  }
}
