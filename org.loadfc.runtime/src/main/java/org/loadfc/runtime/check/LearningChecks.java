package org.loadfc.runtime.check;

import org.loadfc.runtime.fuzzy.Defuzzification;
import org.loadfc.runtime.fuzzy.Inference;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Output;
import org.loadfc.runtime.spec.Term;

/** Refuses the parts of the vocabulary that a learner or a tuner cannot work with. */
final class LearningChecks {
  private LearningChecks() {}

  static void check(FuzzySpec spec) {
    Expr.Call learn = spec.learn();
    Expr.Call tune = spec.tune();
    Expr.Call either = learn != null ? learn : tune;
    if (either == null) {
      return;
    }
    boolean leastSquares = learn != null && !learn.name().equals("wang_mendel");
    for (Output output : spec.outputs()) {
      Inference inference = Inference.of(spec, output);
      Expr.Call own = output.inference();
      if (inference.defuzzify() == Defuzzification.WEIGHTED_SUM) {
        throw new Refusal(
            own != null ? own : spec.inference(),
            either.name() + " cannot train a weighted_sum; use weighted_average");
      } else if (leastSquares && own != null) {
        throw new Refusal(
            own, either.name() + " has one inference for all; remove 'for " + output.name() + "'");
      } else if (leastSquares && inference.sugeno() && !inference.plainAverage()) {
        throw new Refusal(
            spec.inference(),
            either.name() + " fits a plain weighted average; remove 'aggregate' and 'clamp'");
      }
      for (Term term : output.terms()) {
        if (tune != null && term.shape().name().equals("formula")) {
          throw new Refusal(
              term.shape(),
              tune.name() + " cannot tune a system with a formula; use linear, or remove 'tune'");
        }
      }
    }
  }
}
