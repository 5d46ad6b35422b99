package org.loadfc.runtime.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.loadfc.runtime.fuzzy.Curve;
import org.loadfc.runtime.fuzzy.FuzzySet;
import org.loadfc.runtime.fuzzy.Shape;
import org.loadfc.runtime.fuzzy.Shapes;
import org.loadfc.runtime.spec.Expr;

/**
 * A set with straight edges and a flat top. A side that stays at 1 has its corners at infinity.
 * Formats that lack infinities, ramps or vertical edges get stand-ins, which are read back exactly.
 */
record Corners(double left, double topLeft, double topRight, double right) {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;
  private static final double FAR = 1e30;

  static Optional<Corners> of(Shape shape) {
    if (shape instanceof FuzzySet.Triangle set) {
      return Optional.of(new Corners(set.left(), set.center(), set.center(), set.right()));
    } else if (shape instanceof FuzzySet.Trapezoid set) {
      return Optional.of(new Corners(set.left(), set.topLeft(), set.topRight(), set.right()));
    } else if (shape instanceof FuzzySet.Crisp set) {
      return Optional.of(new Corners(set.from(), set.from(), set.to(), set.to()));
    } else if (shape instanceof Curve.Ramp ramp) {
      return Optional.of(edge(ramp.foot() < ramp.center(), ramp.foot(), ramp.center()));
    } else if (shape instanceof Curve.Spline step && step.rigid()) {
      return Optional.of(edge(step.rising(), step.foot(), step.foot()));
    }
    return shape instanceof Curve.Points curve ? through(curve.points()) : Optional.empty();
  }

  static Corners edge(boolean rising, double foot, double top) {
    return rising
        ? new Corners(foot, top, ENDLESS, ENDLESS)
        : new Corners(-ENDLESS, -ENDLESS, top, foot);
  }

  /** The corners that give just these points' degrees, if there are any. */
  static Optional<Corners> through(List<Curve.Point> points) {
    List<Curve.Point> bends = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      Curve.Point point = points.get(index);
      Curve.Point before = points.get(Math.max(0, index - 1));
      Curve.Point after = points.get(Math.min(points.size() - 1, index + 1));
      // A rising jump is 0 at the jump, where a vertical edge is 1.
      if (point.x() < before.x() || (point.x() == before.x() && point.degree() > before.degree())) {
        return Optional.empty();
      } else if (point.degree() != before.degree() || point.degree() != after.degree()) {
        bends.add(point);
      }
    }
    double[] x = bends.stream().mapToDouble(Curve.Point::x).toArray();
    String pattern =
        (bends.isEmpty() ? points.subList(0, 1) : bends)
            .stream()
                .map(point -> point.degree() == 0 ? "0" : point.degree() == 1 ? "1" : "?")
                .collect(Collectors.joining());
    return Optional.ofNullable(
        switch (pattern) {
          case "1" -> new Corners(-ENDLESS, -ENDLESS, ENDLESS, ENDLESS);
          case "01" -> edge(true, x[0], x[1]);
          case "10" -> edge(false, x[1], x[0]);
          case "010" -> new Corners(x[0], x[1], x[1], x[2]);
          case "0110" -> new Corners(x[0], x[1], x[2], x[3]);
          default -> null;
        });
  }

  /** The simplest call that gives this set. */
  Expr.Call call() {
    double a = left == below(topLeft) ? topLeft : left;
    double d = right == -below(-topRight) ? topRight : right;
    boolean openLeft = left <= -FAR;
    boolean openRight = right >= FAR;
    if (openLeft && openRight) {
      return new Curve.Points(List.of(new Curve.Point(0, 1))).call();
    } else if (openLeft && topRight <= d) {
      return Shapes.call(d == topRight ? "z_shape" : "ramp", d, topRight);
    } else if (openRight && a <= topLeft) {
      return Shapes.call(a == topLeft ? "s_shape" : "ramp", a, topLeft);
    }
    return bounded(a, d);
  }

  private Expr.Call bounded(double a, double d) {
    if (a == topLeft && d == topRight && a <= d) {
      return a == d ? Shapes.call("singleton", a) : Shapes.call("crisp", a, d);
    } else if (topLeft > topRight && a < topLeft && topRight < d && a < d) {
      return crossing();
    }
    return topLeft == topRight
        ? Shapes.call("triangle", a, topLeft, d)
        : Shapes.call("trapezoid", a, topLeft, topRight, d);
  }

  /** MATLAB takes the lower of two edges that cross before they reach 1. */
  private Expr.Call crossing() {
    double height = (right - left) / (topLeft - left + right - topRight);
    return new Curve.Points(
            List.of(
                new Curve.Point(left, 0),
                new Curve.Point(left + height * (topLeft - left), height),
                new Curve.Point(right, 0)))
        .call();
  }

  /** Finite corners, and if the tool demands it, no edge that is quite vertical. */
  Corners standIn(boolean slanted) {
    return new Corners(
        left == -ENDLESS ? -2 * FAR : slanted && left == topLeft ? below(left) : left,
        Math.max(-FAR, topLeft),
        Math.min(FAR, topRight),
        right == ENDLESS ? 2 * FAR : slanted && right == topRight ? -below(-right) : right);
  }

  /** The shape's own call, or a triangle or a trapezoid in place of one with straight edges. */
  static Expr.Call callOf(Shape shape, boolean slanted) {
    return of(shape)
        .map(corners -> corners.standIn(slanted))
        .map(
            at ->
                at.topLeft == at.topRight
                    ? Shapes.call("triangle", at.left, at.topLeft, at.right)
                    : Shapes.call("trapezoid", at.left, at.topLeft, at.topRight, at.right))
        .orElseGet(() -> Shapes.call(shape));
  }

  // Some parsers refuse the denormal number next to 0.
  private static double below(double x) {
    return x == 0 ? -1e-300 : Math.nextDown(x);
  }
}
