package org.loadfc.runtime.fuzzy;

import java.util.ArrayList;
import java.util.List;
import org.loadfc.runtime.catalogue.Arguments;
import org.loadfc.runtime.catalogue.Parameter;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.Expr;

/** Turns the calls of the language into curves. */
final class Curves {
  private Curves() {}

  /** Refuses impossible arguments. */
  static Curve of(Arguments given) {
    Expr.Call call = given.call();
    if (call.name().equals("points")) {
      return points(given);
    }
    double[] at =
        given.entry().parameters().stream()
            .map(Parameter::name)
            .mapToDouble(given::number)
            .toArray();
    return switch (call.name()) {
      case "gauss2" ->
          new Curve.Gauss2(new FuzzySet.Gauss(at[0], at[1]), new FuzzySet.Gauss(at[2], at[3]));
      case "sigmoid" -> sigmoid(call, at[0], at[1]);
      case "sigmoid_difference", "sigmoid_product" ->
          new Curve.Sigmoids(
              call.name().equals("sigmoid_product"),
              sigmoid(call, at[0], at[1]),
              sigmoid(call, at[2], at[3]));
      case "cosine" -> new Curve.Cosine(at[0], at[1] / 2);
      case "spike" -> new Curve.Spike(at[0], at[1] / 2);
      case "concave", "ramp" -> {
        require(
            call,
            at[0] != at[1],
            "has no width; move its ends apart, or use s_shape or z_shape for a step");
        yield call.name().equals("ramp")
            ? new Curve.Ramp(at[0], at[1])
            : new Curve.Concave(at[0], at[1]);
      }
      case "s_shape" -> new Curve.Spline(true, Shapes.ascending(given, false)[0], at[1]);
      case "z_shape" -> new Curve.Spline(false, Shapes.ascending(given, false)[1], at[0]);
      case "pi_shape" -> {
        require(
            call,
            at[0] <= at[1] && at[2] <= at[3] && at[0] < at[3],
            "is out of order; keep left <= top_left, top_right <= right and left < right");
        yield new Curve.Pi(
            new Curve.Spline(true, at[0], at[1]), new Curve.Spline(false, at[3], at[2]));
      }
      default -> throw new IllegalStateException("No shape for " + call.name());
    };
  }

  private static Curve.Sigmoid sigmoid(Expr.Call call, double slope, double middle) {
    require(call, slope != 0, "has a slope of 0; use one above 0 to rise, or below 0 to fall");
    return new Curve.Sigmoid(slope, middle);
  }

  private static Curve points(Arguments given) {
    List<Curve.Point> points = new ArrayList<>();
    for (Expr item : ((Expr.Items) given.expr("corners")).items()) {
      List<Expr> pair = ((Expr.Items) item).items();
      Curve.Point point =
          new Curve.Point(((Expr.Num) pair.get(0)).value(), ((Expr.Num) pair.get(1)).value());
      require(
          item,
          point.degree() >= 0 && point.degree() <= 1,
          "has a degree that is out of range; use 0 to 1");
      require(
          item,
          points.isEmpty() || point.x() >= points.get(points.size() - 1).x(),
          "lies left of the point before it; list the points from left to right");
      points.add(point);
    }
    return new Curve.Points(points);
  }

  private static void require(Expr where, boolean holds, String complaint) {
    if (!holds) {
      throw new Refusal(where, ExprText.of(where) + " " + complaint);
    }
  }
}
