package org.loadfc.dsl.ide.insight;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.fuzzy.Membership;
import org.loadfc.dsl.fuzzy.Outcome;
import org.loadfc.dsl.fuzzy.TermDef;
import org.loadfc.dsl.fuzzy.TermGroup;
import org.loadfc.dsl.fuzzy.VariableDef;
import org.loadfc.dsl.ide.result.Plot;
import org.loadfc.dsl.ide.source.Unit;
import org.loadfc.dsl.ide.symbol.Mention;
import org.loadfc.dsl.lowering.Lowering;
import org.loadfc.runtime.fuzzy.FuzzySet;
import org.loadfc.runtime.fuzzy.Shape;
import org.loadfc.runtime.fuzzy.Shapes;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.Argument;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Range;
import org.loadfc.runtime.spec.Term;
import org.loadfc.runtime.spec.Variable;

/**
 * Samples the terms of a variable. A mistake elsewhere, or in one term, leaves the others drawn.
 */
public final class Curves {
  private static final int SAMPLES = 240;
  private static final double FAINT = 0.005;
  private static final double FARTHEST = 1e15;
  private static final Range UNIT = new Range(0, 1);

  private Curves() {}

  public static Optional<Plot> at(Unit unit, int offset) {
    Optional<Mention> mention = Mention.at(unit.resource(), offset);
    Optional<EObject> target = mention.flatMap(name -> name.target(unit));
    Optional<EObject> object = unit.objectAt(offset);
    Set<String> current = new HashSet<>();
    if (target.filter(TermDef.class::isInstance).isPresent()) {
      current.add(mention.orElseThrow().name());
    } else {
      object
          .map(part -> EcoreUtil2.getContainerOfType(part, TermGroup.class))
          .ifPresent(group -> group.getNames().forEach(term -> current.add(term.getName())));
    }
    return object
        .flatMap(Curves::variable)
        .or(() -> target.flatMap(Curves::variable))
        .flatMap(Lowering::variable)
        .map(variable -> plot(variable, current));
  }

  /**
   * The shape of a term, with its numbers; empty if they are wrong or not known before training.
   */
  static Optional<Shape> shape(Variable variable, int index, @Nullable Range range) {
    Term term = variable.terms().get(index);
    try {
      if (!Shapes.isSpread(term)) {
        return Optional.of(Shapes.of(term.shape()));
      }
      return range == null || !isUsable(range)
          ? Optional.empty()
          : Optional.of(Shapes.spread(term.shape(), index, variable.terms().size(), range));
    } catch (Refusal wrong) {
      return Optional.empty();
    }
  }

  /** The variable that a part of a rule names, or that a part of a declaration is in. */
  public static Optional<VariableDef> variable(EObject object) {
    VariableDef variable =
        object instanceof Membership test
            ? test.getVariable()
            : object instanceof Outcome outcome
                ? outcome.getVariable()
                : EcoreUtil2.getContainerOfType(object, VariableDef.class);
    return Optional.ofNullable(variable).filter(found -> !found.eIsProxy());
  }

  private static Plot plot(Variable variable, Set<String> current) {
    Optional<Range> declared = Optional.ofNullable(variable.range()).filter(Curves::isUsable);
    Optional<Range> known = declared.or(() -> extent(variable));
    Range range = known.orElse(UNIT);
    Plot.Axis axis =
        declared.isPresent()
            ? Plot.Axis.DECLARED
            : known.isPresent() ? Plot.Axis.TERMS : Plot.Axis.TRAINING;
    List<Plot.Curve> curves = new ArrayList<>();
    for (int index = 0; index < variable.terms().size(); index++) {
      String name = variable.terms().get(index).name();
      shape(variable, index, axis == Plot.Axis.TERMS ? null : range)
          .map(shape -> points(shape, range))
          .filter(points -> !points.isEmpty())
          .ifPresent(points -> curves.add(new Plot.Curve(name, current.contains(name), points)));
    }
    return new Plot(variable.name(), range.min(), range.max(), axis, curves);
  }

  private static List<Plot.Point> points(Shape shape, Range range) {
    if (shape instanceof Shape.Constant constant && within(range, constant.value())) {
      return List.of(new Plot.Point(constant.value(), 0), new Plot.Point(constant.value(), 1));
    } else if (!(shape instanceof FuzzySet)) {
      return List.of();
    }
    FuzzySet set = (FuzzySet) shape;
    // The arguments are where corners and vertical edges are, which even samples would miss.
    DoubleStream corners =
        Shapes.call(set).arguments().stream()
            .map(Argument::value)
            .flatMapToDouble(Curves::numbers)
            .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)));
    DoubleStream even =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(
                step ->
                    step == SAMPLES ? range.max() : range.min() + range.width() / SAMPLES * step);
    return DoubleStream.concat(even, corners)
        .filter(x -> within(range, x))
        .sorted()
        .distinct()
        .mapToObj(x -> new Plot.Point(x, set.degree(x)))
        .toList();
  }

  private static DoubleStream numbers(Expr argument) {
    if (argument instanceof Expr.Items list) {
      return list.items().stream().flatMapToDouble(Curves::numbers);
    }
    return argument instanceof Expr.Num number
        ? DoubleStream.of(number.value())
        : DoubleStream.empty();
  }

  /** From where the first term with numbers rises to where the last one has faded. */
  private static Optional<Range> extent(Variable variable) {
    DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
    for (int index = 0; index < variable.terms().size(); index++) {
      Shape shape = shape(variable, index, null).orElse(null);
      if (shape instanceof Shape.Constant constant) {
        ends.accept(constant.value());
      } else if (shape instanceof FuzzySet set && Double.isFinite(set.center())) {
        ends.accept(set.center() - reach(set, -1));
        ends.accept(set.center() + reach(set, 1));
      }
    }
    double margin =
        ends.getMax() > ends.getMin()
            ? (ends.getMax() - ends.getMin()) / 20
            : Math.max(1, Math.abs(ends.getMax()) / 10);
    return Optional.of(new Range(ends.getMin() - margin, ends.getMax() + margin))
        .filter(Curves::isUsable);
  }

  /** How far from its centre a set fades on one side; 0 if it never does. */
  private static double reach(FuzzySet set, int side) {
    for (double away = 1 / FARTHEST; away < FARTHEST; away *= 1.05) {
      if (set.degree(set.center() + side * away) < FAINT) {
        return away;
      }
    }
    return 0;
  }

  private static boolean within(Range range, double x) {
    return x >= range.min() && x <= range.max();
  }

  private static boolean isUsable(Range range) {
    return range.width() > 0 && Double.isFinite(range.width());
  }
}
