package org.loadfc.runtime.spec;

import org.jspecify.annotations.Nullable;

/**
 * A {@code rules} clause that has a name, operators of its own, or both.
 *
 * @param operators null where those of the inference hold
 */
public record RuleGroup(@Nullable String name, Expr.@Nullable Call operators) implements Element {}
