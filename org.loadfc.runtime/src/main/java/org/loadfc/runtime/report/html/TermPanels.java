package org.loadfc.runtime.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.loadfc.runtime.fuzzy.Curve;
import org.loadfc.runtime.fuzzy.FuzzySet;
import org.loadfc.runtime.fuzzy.FuzzySystem;
import org.loadfc.runtime.fuzzy.FuzzyVariable;
import org.loadfc.runtime.fuzzy.Shape;
import org.loadfc.runtime.fuzzy.Shapes;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Range;

/**
 * The terms of one variable before and after tuning: sets as curves, Sugeno functions as a table.
 */
final class TermPanels {
  private static final int SAMPLES = 80;
  private static final int MOST_PLOTTED = 48;

  private TermPanels() {}

  static Panel of(String title, FuzzyVariable before, FuzzyVariable after, FuzzySystem system) {
    boolean sets = after.terms().stream().allMatch(term -> term.shape() instanceof FuzzySet);
    return sets && after.range() != null
        ? plot(title, before, after)
        : table(title, before, after, system);
  }

  private static Panel plot(String title, FuzzyVariable before, FuzzyVariable after) {
    Range range = after.bounds();
    int terms = after.terms().size();
    List<Plot.Curve> curves = new ArrayList<>();
    for (int term = 0; term < Math.min(terms, MOST_PLOTTED); term++) {
      String name = after.terms().get(term).name();
      if (!before.set(term).equals(after.set(term))) {
        curves.add(new Plot.Curve(name, term, true, outline(before.set(term), range)));
      }
      curves.add(new Plot.Curve(name, term, false, outline(after.set(term), range)));
    }
    return Panel.of(
        title,
        terms > MOST_PLOTTED
            ? "The first " + MOST_PLOTTED + " of " + Wording.count(terms, "term") + " are shown."
            : "",
        new Plot(
            Axis.between("", range.min(), range.max()), Axis.between("membership", 0, 1), curves));
  }

  /**
   * Even samples, and both sides of each corner, so that narrow and upright sets keep their shape.
   */
  private static List<Plot.Point> outline(FuzzySet set, Range range) {
    DoubleStream even =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(sample -> range.min() + range.width() * sample / SAMPLES);
    DoubleStream corners =
        corners(set).flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)));
    return DoubleStream.concat(even, corners.filter(x -> x >= range.min() && x <= range.max()))
        .sorted()
        .mapToObj(x -> new Plot.Point(x, set.degree(x)))
        .toList();
  }

  private static DoubleStream corners(FuzzySet set) {
    if (set instanceof FuzzySet.Triangle triangle) {
      return DoubleStream.of(triangle.left(), triangle.center(), triangle.right());
    } else if (set instanceof FuzzySet.Trapezoid trapezoid) {
      return DoubleStream.of(
          trapezoid.left(), trapezoid.topLeft(), trapezoid.topRight(), trapezoid.right());
    } else if (set instanceof FuzzySet.Crisp crisp) {
      return DoubleStream.of(crisp.from(), crisp.to());
    }
    if (set instanceof Curve.Points curve) {
      return curve.points().stream().mapToDouble(Curve.Point::x);
    } else if (set instanceof Curve.Ramp ramp) {
      return DoubleStream.of(ramp.foot(), ramp.center());
    } else if (set instanceof Curve curve) {
      // A curve may be narrower than the even samples are apart.
      return IntStream.rangeClosed(-8, 8)
          .mapToDouble(step -> curve.center() + curve.extent() * step / 8);
    }
    return DoubleStream.of(set.center());
  }

  private static Panel table(
      String title, FuzzyVariable before, FuzzyVariable after, FuzzySystem system) {
    boolean tuned = !before.terms().equals(after.terms());
    return Panel.of(
        title,
        "",
        Sheet.of(
            tuned ? List.of("Term", "Before tuning", "After tuning") : List.of("Term", "Value"),
            IntStream.range(0, after.terms().size()).boxed().toList(),
            index -> {
              String name = after.terms().get(index).name();
              String value = formula(after.terms().get(index).shape(), system);
              return tuned
                  ? List.of(name, formula(before.terms().get(index).shape(), system), value)
                  : List.of(name, value);
            }));
  }

  private static String formula(Shape shape, FuzzySystem system) {
    if (shape instanceof Shape.Constant constant) {
      return Wording.number(constant.value());
    } else if (shape instanceof Shape.Linear linear) {
      StringBuilder text = new StringBuilder(Wording.number(linear.intercept()));
      for (int input = 0; input < linear.inputs(); input++) {
        double slope = linear.slope(input);
        if (slope != 0) {
          text.append(slope < 0 ? " − " : " + ")
              .append(Wording.number(Math.abs(slope)))
              .append(" × ")
              .append(system.inputs().get(input).name());
        }
      }
      return text.toString();
    }
    return ExprText.of(Shapes.call(shape));
  }
}
