package org.loadfc.runtime.fuzzy;

import java.util.List;
import org.loadfc.runtime.spec.Expr;

/** The further shapes of other tools. Tuning moves and stretches such a set as a whole. */
public sealed interface Curve extends FuzzySet {
  /** A length, above 0, that grows as the set is stretched. */
  double extent();

  Curve moved(Move move);

  Expr.Call call();

  /** Takes one position to another, and stretches all around it. */
  record Move(double from, double to, double factor) {
    double at(double x) {
      return to + (x - from) * factor;
    }
  }

  /** The left half of one Gaussian times the right half of another. */
  record Gauss2(Gauss left, Gauss right) implements Curve {
    @Override
    public double degree(double x) {
      return StrictMath.exp(logDegree(x));
    }

    @Override
    public double logDegree(double x) {
      return (x < left.mean() ? left.logDegree(x) : 0)
          + (x > right.mean() ? right.logDegree(x) : 0);
    }

    @Override
    public double center() {
      return (left.mean() + right.mean()) / 2;
    }

    @Override
    public double extent() {
      return (left.sigma() + right.sigma() + Math.abs(right.mean() - left.mean())) / 2;
    }

    @Override
    public Curve moved(Move move) {
      return new Gauss2(
          new Gauss(move.at(left.mean()), left.sigma() * move.factor()),
          new Gauss(move.at(right.mean()), right.sigma() * move.factor()));
    }

    @Override
    public Expr.Call call() {
      return Shapes.call("gauss2", left.mean(), left.sigma(), right.mean(), right.sigma());
    }
  }

  /** 1 / (1 + exp(-slope (x - middle))). Its centre is where it reaches 0.99. */
  record Sigmoid(double slope, double middle) implements Curve {
    @Override
    public double degree(double x) {
      return 1 / (1 + StrictMath.exp(-slope * (x - middle)));
    }

    @Override
    public double logDegree(double x) {
      double power = -slope * (x - middle);
      return -Math.max(power, 0) - StrictMath.log1p(StrictMath.exp(-Math.abs(power)));
    }

    @Override
    public double center() {
      return middle + StrictMath.log(99) / slope;
    }

    @Override
    public double extent() {
      return Math.abs(center() - middle);
    }

    @Override
    public Sigmoid moved(Move move) {
      return new Sigmoid(slope / move.factor(), move.at(middle));
    }

    @Override
    public Expr.Call call() {
      return Shapes.call("sigmoid", slope, middle);
    }
  }

  /** The product of two sigmoids, or else the size of their difference. */
  record Sigmoids(boolean product, Sigmoid left, Sigmoid right) implements Curve {
    @Override
    public double degree(double x) {
      return product
          ? left.degree(x) * right.degree(x)
          : Math.abs(left.degree(x) - right.degree(x));
    }

    @Override
    public double logDegree(double x) {
      return product ? left.logDegree(x) + right.logDegree(x) : StrictMath.log(degree(x));
    }

    @Override
    public double center() {
      return (left.middle() + right.middle()) / 2;
    }

    @Override
    public double extent() {
      return (left.extent() + right.extent() + Math.abs(right.middle() - left.middle())) / 2;
    }

    @Override
    public Curve moved(Move move) {
      return new Sigmoids(product, left.moved(move), right.moved(move));
    }

    @Override
    public Expr.Call call() {
      return Shapes.call(
          product ? "sigmoid_product" : "sigmoid_difference",
          left.slope(),
          left.middle(),
          right.slope(),
          right.middle());
    }
  }

  /** One wave of a cosine, from trough to trough. */
  record Cosine(double center, double extent) implements Curve {
    @Override
    public double degree(double x) {
      double z = (x - center) / extent;
      return Math.abs(z) >= 1 ? 0 : (1 + StrictMath.cos(Math.PI * z)) / 2;
    }

    @Override
    public Curve moved(Move move) {
      return new Cosine(move.at(center), extent * move.factor());
    }

    @Override
    public Expr.Call call() {
      return Shapes.call("cosine", center, 2 * extent);
    }
  }

  /** exp(-|10 (x - center) / width|), where the width is twice the extent. */
  record Spike(double center, double extent) implements Curve {
    @Override
    public double degree(double x) {
      return StrictMath.exp(logDegree(x));
    }

    @Override
    public double logDegree(double x) {
      return -Math.abs(5 * (x - center) / extent);
    }

    @Override
    public Curve moved(Move move) {
      return new Spike(move.at(center), extent * move.factor());
    }

    @Override
    public Expr.Call call() {
      return Shapes.call("spike", center, 2 * extent);
    }
  }

  /** A hyperbola that is 0.5 at {@code half}, and 1 from the centre on. */
  record Concave(double half, double center) implements Curve {
    @Override
    public double degree(double x) {
      return 1 / (1 + Math.max(0, (center - x) / (center - half)));
    }

    @Override
    public double extent() {
      return Math.abs(center - half);
    }

    @Override
    public Curve moved(Move move) {
      return new Concave(move.at(half), move.at(center));
    }

    @Override
    public Expr.Call call() {
      return Shapes.call("concave", half, center);
    }
  }

  /** A straight edge from 0 at the foot to 1 at the centre, and 1 beyond. */
  record Ramp(double foot, double center) implements Curve {
    @Override
    public double degree(double x) {
      return Math.max(0, Math.min(1, (x - foot) / (center - foot)));
    }

    @Override
    public double extent() {
      return Math.abs(center - foot);
    }

    @Override
    public Curve moved(Move move) {
      return new Ramp(move.at(foot), move.at(center));
    }

    @Override
    public Expr.Call call() {
      return Shapes.call("ramp", foot, center);
    }
  }

  /** A ramp made of two parabolas. Without width it is a step, which is 1 at the jump. */
  record Spline(boolean rising, double foot, double center) implements Curve {
    @Override
    public double degree(double x) {
      if (rising ? x >= center : x <= center) {
        return 1;
      }
      return (rising ? x <= foot : x >= foot)
          ? 0
          : Hedge.INDEED.apply((x - foot) / (center - foot));
    }

    @Override
    public boolean rigid() {
      return foot == center;
    }

    @Override
    public double extent() {
      return rigid() ? 1 : Math.abs(center - foot);
    }

    @Override
    public Spline moved(Move move) {
      return new Spline(rising, move.at(foot), move.at(center));
    }

    @Override
    public Expr.Call call() {
      return rising ? Shapes.call("s_shape", foot, center) : Shapes.call("z_shape", center, foot);
    }
  }

  /** A rising spline times a falling one. */
  record Pi(Spline left, Spline right) implements Curve {
    @Override
    public double degree(double x) {
      return left.degree(x) * right.degree(x);
    }

    @Override
    public double center() {
      return (left.center() + right.center()) / 2;
    }

    @Override
    public double extent() {
      return (right.foot() - left.foot()) / 2;
    }

    @Override
    public Curve moved(Move move) {
      return new Pi(left.moved(move), right.moved(move));
    }

    @Override
    public Expr.Call call() {
      return Shapes.call("pi_shape", left.foot(), left.center(), right.center(), right.foot());
    }
  }

  /** Straight lines through points, level beyond the outer ones. At a jump the first one counts. */
  record Points(List<Point> points) implements Curve {
    public Points {
      points = List.copyOf(points);
    }

    @Override
    public double degree(double x) {
      int low = 0;
      int high = points.size();
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (points.get(middle).x() < x) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      Point before = points.get(Math.max(0, low - 1));
      Point after = points.get(Math.min(low, points.size() - 1));
      return before.x() == after.x() || x == after.x()
          ? after.degree()
          : before.degree()
              + (after.degree() - before.degree()) * ((x - before.x()) / (after.x() - before.x()));
    }

    @Override
    public double center() {
      double top = points.stream().mapToDouble(Point::degree).max().orElseThrow();
      List<Point> highest = points.stream().filter(point -> point.degree() == top).toList();
      return (highest.get(0).x() + highest.get(highest.size() - 1).x()) / 2;
    }

    @Override
    public boolean rigid() {
      return points.get(0).x() == points.get(points.size() - 1).x();
    }

    @Override
    public double extent() {
      return rigid() ? 1 : (points.get(points.size() - 1).x() - points.get(0).x()) / 2;
    }

    @Override
    public Curve moved(Move move) {
      return new Points(
          points.stream().map(at -> new Point(move.at(at.x()), at.degree())).toList());
    }

    @Override
    public Expr.Call call() {
      return Expr.Call.of(
          "points",
          new Expr.Items(
              points.stream()
                  .<Expr>map(
                      at ->
                          new Expr.Items(List.of(new Expr.Num(at.x()), new Expr.Num(at.degree()))))
                  .toList()));
    }
  }

  /** A corner of {@link Points}. */
  record Point(double x, double degree) {}
}
