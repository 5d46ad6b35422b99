package org.loadfc.runtime.spec;

/** On some days, a model forecasts as another one does, whose numbers are all written. */
public record Use(String model, Expr.Call days) implements Element {}
