package org.loadfc.runtime.api;

import java.util.List;
import java.util.Map;

/**
 * The rules behind one forecast value. The start and the parts are in the target's unit, and add up
 * to the forecast. {@code toString} gives what {@code loadfc explain} prints. Immutable.
 */
public sealed interface Explanation permits Explained {
  /** {@return the value that is explained} */
  double forecast();

  /** {@return the forecast if none of the rules had any effect} */
  double start();

  /** {@return what each rule adds, the strongest effect first} */
  List<Part> parts();

  /** {@return the value of each input by its name, as the model used it} */
  Map<String, Double> inputs();

  /** What one rule adds. */
  sealed interface Part permits Explained.Effect {
    /** {@return the name of the rule's block; empty in a system without blocks} */
    String block();

    /** {@return the rule in words} */
    String rule();

    /** {@return its share, from 0 to 1, among the rules of its block} */
    double strength();

    /** {@return what it adds to the forecast} */
    double amount();
  }
}
