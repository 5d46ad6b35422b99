package org.loadfc.runtime.exchange;

import org.loadfc.runtime.fuzzy.Inference;

/** How a tool samples an output when the file does not say. */
record Habits(int samples, Inference.Sampling at) {
  static Habits of(Format format) {
    return switch (format) {
      case FIS -> new Habits(101, Inference.Sampling.EDGES);
      case FLL, FCL -> new Habits(100, Inference.Sampling.MIDPOINTS);
      case JFUZZYLOGIC_FCL -> new Habits(1000, Inference.Sampling.LEFT_EDGES);
    };
  }
}
