package org.loadfc.runtime.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import org.loadfc.runtime.catalogue.Arguments;
import org.loadfc.runtime.catalogue.Role;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.ModelSpec;
import org.loadfc.runtime.spec.SeriesSpec;

/** Turns expressions into series over a dataset. */
public final class SeriesCompiler {
  /** Gives the forecasts of the models that expressions read. */
  @FunctionalInterface
  public interface Forecasts {
    Series of(ModelSpec model, int output);
  }

  private final Dataset dataset;
  private final Forecasts forecasts;
  private final boolean repair;
  private final Map<Expr, Series> replaced;
  private final Map<String, Series> named = new HashMap<>();

  public SeriesCompiler(Dataset dataset, Forecasts forecasts) {
    this(dataset, forecasts, true, Map.of());
  }

  private SeriesCompiler(
      Dataset dataset, Forecasts forecasts, boolean repair, Map<Expr, Series> replaced) {
    this.dataset = dataset;
    this.forecasts = forecasts;
    this.repair = repair;
    this.replaced = replaced;
  }

  /** A compiler for expressions that read no model. */
  public static SeriesCompiler ofData(Dataset dataset) {
    return new SeriesCompiler(
        dataset,
        (model, output) -> {
          throw new IllegalStateException(model.name() + " is not trained");
        });
  }

  public Dataset dataset() {
    return dataset;
  }

  /** A compiler that takes a series in place of an expression. */
  public SeriesCompiler replacing(Expr expr, Series series) {
    return new SeriesCompiler(dataset, forecasts, repair, Map.of(expr, series));
  }

  /** The true values of an expression, without repairs, for targets and scores. */
  public Series actual(Expr expr) {
    return new SeriesCompiler(dataset, forecasts, false, Map.of()).compile(expr);
  }

  /**
   * The inputs of a model. If it is recursive, they take unknown values of its outputs from {@code
   * own}, which is asked no sooner than the first value is.
   */
  public List<Series> inputs(ModelSpec model, IntFunction<Series> own) {
    SeriesCompiler compiler = forInputs(model, own);
    return model.inputs().stream()
        .map(input -> compiler.compile(References.source(input)))
        .toList();
  }

  /** The compiler behind {@link #inputs}. */
  public SeriesCompiler forInputs(ModelSpec model, IntFunction<Series> own) {
    if (!model.recursive()) {
      return this;
    }
    Map<Expr, Series> outputs = new HashMap<>();
    for (int index = 0; index < model.outputs().size(); index++) {
      int output = index;
      Expr source = References.source(model.outputs().get(output));
      outputs.put(source, new Recursion(compile(source), () -> own.apply(output)));
    }
    return new SeriesCompiler(dataset, forecasts, repair, outputs);
  }

  /** A recursive model trains on the actual values that its own forecasts will replace. */
  public List<Series> trainingInputs(ModelSpec model) {
    List<Series> actuals =
        model.outputs().stream()
            .<Series>map(output -> new Hindsight(compile(References.source(output))))
            .toList();
    return inputs(model, actuals::get);
  }

  public Series compile(Expr expr) {
    Series replacement = replaced.isEmpty() ? null : replaced.get(expr);
    if (replacement != null) {
      return replacement;
    } else if (expr instanceof Expr.Column column) {
      return repair ? dataset.repairedColumn(column) : dataset.column(column);
    } else if (expr instanceof Expr.Named name) {
      return named(name.series());
    } else if (expr instanceof Expr.Forecast forecast) {
      ModelSpec model = dataset.project().get(ModelSpec.class, forecast.model());
      return forecasts.of(model, References.output(forecast, model, forecast.output()));
    } else if (expr instanceof Expr.Apply apply) {
      return Applied.of(apply, dataset.project().get(FuzzySpec.class, apply.system()), this);
    } else if (expr instanceof Expr.Call call) {
      return Functions.compile(Arguments.bind(Role.FUNCTION, call), this);
    } else if (expr instanceof Expr.Negate negate) {
      return Pointwise.unary(expr, compile(negate.operand()), x -> -x);
    } else if (expr instanceof Expr.Binary binary) {
      return Pointwise.binary(
          expr, compile(binary.left()), compile(binary.right()), operator(binary.operator()));
    }
    return Pointwise.constant(
        expr,
        expr instanceof Expr.Percent percent ? percent.value() / 100 : ((Expr.Num) expr).value());
  }

  /** Compilers that give an expression the same meaning share its settled values. */
  Settled settled(Expr expr) {
    return replaced.isEmpty()
        ? dataset.settled(expr, repair)
        : new Settled(dataset.timeline().grid());
  }

  private Series named(String name) {
    Series series = named.get(name);
    if (series == null) {
      Expr value = dataset.project().get(SeriesSpec.class, name).value();
      series = new Memo(compile(value), dataset.timeline().grid(), settled(new Expr.Named(name)));
      named.put(name, series);
    }
    return series;
  }

  private static DoubleBinaryOperator operator(Expr.Operator operator) {
    return switch (operator) {
      case PLUS -> (x, y) -> x + y;
      case MINUS -> (x, y) -> x - y;
      case TIMES -> (x, y) -> x * y;
      case DIVIDE -> (x, y) -> x / y;
    };
  }
}
