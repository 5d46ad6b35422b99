package org.loadfc.runtime.exchange;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.fuzzy.Curve;
import org.loadfc.runtime.fuzzy.FuzzySet;
import org.loadfc.runtime.fuzzy.Shape;
import org.loadfc.runtime.spec.Range;

/** The stretch that some terms take up, as jFuzzyLogic works it out for an output without RANGE. */
final class Extent {
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  void add(double... values) {
    for (double value : values) {
      if (Double.isFinite(value)) {
        min = Math.min(min, value);
        max = Math.max(max, value);
      }
    }
  }

  void add(Shape shape) {
    Optional<Corners> corners = Corners.of(shape);
    if (corners.isPresent()) {
      Corners at = corners.get();
      add(at.left(), at.topLeft(), at.topRight(), at.right());
    } else if (shape instanceof FuzzySet.Gauss set) {
      around(set.mean(), 4 * set.sigma());
    } else if (shape instanceof Curve.Gauss2 set) {
      add(set.left().mean() - 4 * set.left().sigma(), set.right().mean() + 4 * set.right().sigma());
    } else if (shape instanceof FuzzySet.Bell set) {
      // Where the degree is 0.001.
      around(set.center(), set.width() * StrictMath.pow(999, 1 / (2 * set.slope())));
    } else if (shape instanceof Curve.Sigmoid set) {
      around(set.middle(), 9 / set.slope());
    } else if (shape instanceof Curve.Sigmoids set) {
      add(set.left());
      add(set.right());
    } else if (shape instanceof Curve set) {
      around(set.center(), set.extent());
    } else if (shape instanceof Shape.Constant constant) {
      add(constant.value());
    }
  }

  private void around(double center, double reach) {
    add(center - reach, center + reach);
  }

  /** Null if the terms take up no stretch. */
  @Nullable Range range() {
    return min < max ? new Range(min, max) : null;
  }
}
