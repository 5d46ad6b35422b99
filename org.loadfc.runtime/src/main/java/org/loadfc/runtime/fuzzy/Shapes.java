package org.loadfc.runtime.fuzzy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.loadfc.runtime.catalogue.Arguments;
import org.loadfc.runtime.catalogue.Catalogue;
import org.loadfc.runtime.catalogue.Parameter;
import org.loadfc.runtime.catalogue.Role;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Range;
import org.loadfc.runtime.spec.Term;

/** Turns the calls of the language into shapes, and back. */
public final class Shapes {
  /** A Gaussian is 0.5 at this many sigmas from its mean: sqrt(2 ln 2). */
  private static final double HALF_HEIGHT = StrictMath.sqrt(2 * StrictMath.log(2));

  private Shapes() {}

  /** Whether the term leaves its parameters to the range of its variable. */
  public static boolean isSpread(Term term) {
    return term.shape().arguments().isEmpty();
  }

  /** The shape with these arguments; refuses impossible ones. */
  public static Shape of(Expr.Call call) {
    return of(call, List.of());
  }

  /** The same, where a formula may name these inputs. */
  public static Shape of(Expr.Call call, List<String> inputs) {
    Arguments given = Arguments.bind(Role.SHAPE, call);
    return switch (call.name()) {
      case "gauss" -> new FuzzySet.Gauss(given.number("mean"), given.number("sigma"));
      case "bell" ->
          new FuzzySet.Bell(given.number("width"), given.number("slope"), given.number("center"));
      case "triangle" -> {
        double[] at = ascending(given, true);
        yield new FuzzySet.Triangle(at[0], at[1], at[2]);
      }
      case "trapezoid" -> {
        double[] at = ascending(given, true);
        yield new FuzzySet.Trapezoid(at[0], at[1], at[2], at[3]);
      }
      case "crisp" -> {
        double[] at = ascending(given, false);
        yield new FuzzySet.Crisp(at[0], at[1]);
      }
      case "cyclic" ->
          new FuzzySet.Cyclic(given.number("peak"), given.number("width"), given.number("period"));
      case "constant" -> new Shape.Constant(given.number("value"));
      case "linear" -> new Shape.Linear(given.numbers("slopes"), given.number("intercept"));
      case "singleton" -> new FuzzySet.Crisp(given.number("value"), given.number("value"));
      case "formula" -> new FormulaShape(given.expr("value"), inputs);
      default -> Curves.of(given);
    };
  }

  static double[] ascending(Arguments given, boolean needsWidth) {
    List<String> names = given.entry().parameters().stream().map(Parameter::name).toList();
    double[] at = names.stream().mapToDouble(given::number).toArray();
    String text = ExprText.of(given.call());
    for (int index = 1; index < at.length; index++) {
      if (at[index] < at[index - 1]) {
        throw new Refusal(
            given.call(), text + " is out of order; keep " + String.join(" <= ", names));
      }
    }
    if (needsWidth && at[0] == at[at.length - 1]) {
      throw new Refusal(given.call(), text + " has no width; move its feet apart, or use crisp");
    }
    return at;
  }

  /**
   * Term {@code index} of {@code count} that are evenly spread: the outer ones are centred on the
   * ends of the range, and neighbours cross at 0.5.
   */
  public static Shape spread(Expr.Call call, int index, int count, Range range) {
    double gap = range.width() / Math.max(1, count - 1);
    double at = count == 1 ? range.min() + gap / 2 : along(range, index, count - 1);
    return switch (Catalogue.entry(Role.SHAPE, call).name()) {
      case "gauss" -> new FuzzySet.Gauss(at, gap / 2 / HALF_HEIGHT);
      case "bell" -> new FuzzySet.Bell(gap / 2, 2, at);
      case "triangle" -> new FuzzySet.Triangle(at - gap, at, at + gap);
      case "trapezoid" ->
          new FuzzySet.Trapezoid(at - 0.75 * gap, at - gap / 4, at + gap / 4, at + 0.75 * gap);
      case "gauss2" ->
          new Curve.Gauss2(
              new FuzzySet.Gauss(at - gap / 4, gap / 4 / HALF_HEIGHT),
              new FuzzySet.Gauss(at + gap / 4, gap / 4 / HALF_HEIGHT));
      case "pi_shape" ->
          new Curve.Pi(
              new Curve.Spline(true, at - 0.75 * gap, at - gap / 4),
              new Curve.Spline(false, at + 0.75 * gap, at + gap / 4));
      case "cosine" -> new Curve.Cosine(at, gap);
      case "singleton" -> new FuzzySet.Crisp(at, at);
      case "crisp" -> {
        // A bound between two intervals belongs to the upper one.
        double to = along(range, index + 1, count);
        yield new FuzzySet.Crisp(
            along(range, index, count), index == count - 1 ? to : Math.nextDown(to));
      }
      case "cyclic" ->
          new FuzzySet.Cyclic(along(range, index, count), range.width() / count, range.width());
      case "constant" -> new Shape.Constant(at);
      default -> of(call);
    };
  }

  private static double along(Range range, int part, int parts) {
    return part == parts ? range.max() : range.min() + range.width() * part / parts;
  }

  /** The call that gives this shape. */
  public static Expr.Call call(Shape shape) {
    if (shape instanceof FuzzySet.Gauss set) {
      return call("gauss", set.mean(), set.sigma());
    } else if (shape instanceof FuzzySet.Bell set) {
      return call("bell", set.width(), set.slope(), set.center());
    } else if (shape instanceof FuzzySet.Triangle set) {
      return call("triangle", set.left(), set.center(), set.right());
    } else if (shape instanceof FuzzySet.Trapezoid set) {
      return call("trapezoid", set.left(), set.topLeft(), set.topRight(), set.right());
    } else if (shape instanceof FuzzySet.Crisp set) {
      return set.from() == set.to()
          ? call("singleton", set.from())
          : call("crisp", set.from(), set.to());
    } else if (shape instanceof FuzzySet.Cyclic set) {
      return call("cyclic", set.center(), set.width(), set.period());
    } else if (shape instanceof Curve curve) {
      return curve.call();
    } else if (shape instanceof FormulaShape formula) {
      return Expr.Call.of("formula", formula.body());
    } else if (shape instanceof Shape.Constant constant) {
      return call("constant", constant.value());
    }
    Shape.Linear linear = (Shape.Linear) shape;
    Expr slopes =
        new Expr.Items(
            IntStream.range(0, linear.inputs())
                .<Expr>mapToObj(input -> new Expr.Num(linear.slope(input)))
                .toList());
    return Expr.Call.of("linear", slopes, new Expr.Num(linear.intercept()));
  }

  public static Expr.Call call(String name, double... numbers) {
    return Expr.Call.of(name, Arrays.stream(numbers).mapToObj(Expr.Num::new).toArray(Expr[]::new));
  }
}
