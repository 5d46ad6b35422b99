package org.loadfc.runtime.api;

import org.loadfc.runtime.job.PlainSystem;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.store.SpecText;

/**
 * For generated code: a fuzzy system that is bound to no series. Immutable, so threads can share
 * it.
 */
public final class SystemBinding {
  private final Origin origin;
  private final PlainSystem system;

  /**
   * Reads a declaration.
   *
   * @param file the name of its {@code .fuzzy} file
   * @param spec the generated text of the system, in parts
   */
  public SystemBinding(String file, String... spec) {
    this.origin = new Origin(file);
    this.system =
        origin.guard(
            () ->
                new PlainSystem(
                    SpecText.read(String.join("", spec), file).all(FuzzySpec.class).get(0)));
  }

  /**
   * {@return one value for each output}
   *
   * @param inputs one value for each input
   */
  public double[] evaluate(double... inputs) {
    return origin.guard(() -> system.evaluate(inputs));
  }

  /**
   * {@return one column for each output}
   *
   * @param inputs one column for each input
   */
  public double[][] evaluateColumns(double[]... inputs) {
    return origin.guard(() -> system.evaluate(inputs));
  }
}
