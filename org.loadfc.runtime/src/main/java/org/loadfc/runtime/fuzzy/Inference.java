package org.loadfc.runtime.fuzzy;

import org.loadfc.runtime.catalogue.Arguments;
import org.loadfc.runtime.catalogue.Role;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Range;

/**
 * The operators of a system.
 *
 * @param centroidSamples the number of cells for the centroid; 0 for a weighted average
 */
public record Inference(Norm and, Conorm or, Norm imply, int centroidSamples) {
  /** Ways to say "and". */
  public enum Norm {
    MIN,
    PRODUCT;

    public double apply(double a, double b) {
      return this == MIN ? Math.min(a, b) : a * b;
    }

    double applyToLogs(double a, double b) {
      return this == MIN ? Math.min(a, b) : a + b;
    }
  }

  /** Ways to say "or". */
  public enum Conorm {
    MAX,
    PROBOR;

    public double apply(double a, double b) {
      return this == MAX ? Math.max(a, b) : a + b - a * b;
    }

    double applyToLogs(double a, double b) {
      double high = Math.max(a, b);
      if (this == MAX || high == Double.NEGATIVE_INFINITY) {
        return high;
      }
      // log(A + B - AB) = log A + log(1 + (B / A)(1 - A))
      double ratio = StrictMath.exp(Math.min(a, b) - high);
      return Math.min(0, high + StrictMath.log1p(-ratio * StrictMath.expm1(high)));
    }
  }

  public static Inference of(Expr.Call call) {
    Arguments given = Arguments.bind(Role.INFERENCE, call);
    Norm and = given.choice("and", Norm.class);
    Conorm or = given.choice("or", Conorm.class);
    if (isSugeno(call)) {
      return new Inference(and, or, Norm.PRODUCT, 0);
    }
    boolean centroid = given.word("defuzzify").equals("centroid");
    return new Inference(
        and, or, given.choice("imply", Norm.class), centroid ? given.whole("samples") : 0);
  }

  /** Whether rules conclude functions rather than fuzzy sets. */
  public static boolean isSugeno(Expr.Call call) {
    return call.name().equals("sugeno");
  }

  public boolean centroid() {
    return centroidSamples > 0;
  }

  /** The midpoint of one of the centroid's cells. */
  public double sample(Range range, int cell) {
    return range.min() + range.width() * (cell + 0.5) / centroidSamples;
  }
}
