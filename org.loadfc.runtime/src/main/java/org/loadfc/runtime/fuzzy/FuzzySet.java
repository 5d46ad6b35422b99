package org.loadfc.runtime.fuzzy;

/** A membership function. */
public sealed interface FuzzySet extends Shape
    permits FuzzySet.Gauss,
        FuzzySet.Bell,
        FuzzySet.Trapezoid,
        FuzzySet.Triangle,
        FuzzySet.Cyclic,
        FuzzySet.Crisp,
        Curve {
  double degree(double x);

  /** The middle of the stretch where the degree is highest; its end, if that stretch is endless. */
  double center();

  /** Sets with endless tails override this, so that it stays finite where the degree underflows. */
  default double logDegree(double x) {
    return StrictMath.log(degree(x));
  }

  /** Whether its place is given by the calendar or a category, so that no optimizer may move it. */
  default boolean rigid() {
    return this instanceof Crisp || this instanceof Cyclic;
  }

  @Override
  default double value(double[] inputs) {
    return center();
  }

  /** exp(-(x - mean)² / (2 sigma²)). */
  record Gauss(double mean, double sigma) implements FuzzySet {
    @Override
    public double degree(double x) {
      return StrictMath.exp(logDegree(x));
    }

    @Override
    public double logDegree(double x) {
      double z = (x - mean) / sigma;
      return -z * z / 2;
    }

    @Override
    public double center() {
      return mean;
    }
  }

  /** 1 / (1 + |(x - center) / width|^(2 slope)). */
  record Bell(double width, double slope, double center) implements FuzzySet {
    @Override
    public double degree(double x) {
      return 1 / (1 + StrictMath.pow(Math.abs((x - center) / width), 2 * slope));
    }

    @Override
    public double logDegree(double x) {
      double power = 2 * slope * StrictMath.log(Math.abs((x - center) / width));
      return -Math.max(power, 0) - StrictMath.log1p(StrictMath.exp(-Math.abs(power)));
    }
  }

  /** Straight edges and a flat top. On a vertical edge the degree is 1. */
  record Trapezoid(double left, double topLeft, double topRight, double right) implements FuzzySet {
    @Override
    public double degree(double x) {
      return edges(x, left, topLeft, topRight, right);
    }

    @Override
    public double center() {
      return (topLeft + topRight) / 2;
    }
  }

  /** A trapezoid whose top is one point. */
  record Triangle(double left, double center, double right) implements FuzzySet {
    @Override
    public double degree(double x) {
      return edges(x, left, center, center, right);
    }
  }

  /** A triangle on a circle, as for the hour or the season: it repeats with the period. */
  record Cyclic(double center, double width, double period) implements FuzzySet {
    @Override
    public double degree(double x) {
      double away = x - center;
      return Math.max(0, 1 - Math.abs(away - period * Math.rint(away / period)) / width);
    }
  }

  /** An interval, both ends included. */
  record Crisp(double from, double to) implements FuzzySet {
    @Override
    public double degree(double x) {
      return x >= from && x <= to ? 1 : 0;
    }

    @Override
    public double center() {
      return (from + to) / 2;
    }
  }

  private static double edges(
      double x, double left, double topLeft, double topRight, double right) {
    if (x < topLeft) {
      return x <= left ? 0 : (x - left) / (topLeft - left);
    }
    if (x > topRight) {
      return x >= right ? 0 : (right - x) / (right - topRight);
    }
    return 1;
  }
}
