package org.loadfc.runtime.series;

import java.util.List;
import org.loadfc.runtime.fuzzy.RangePolicy;
import org.loadfc.runtime.fuzzy.SystemSpecs;
import org.loadfc.runtime.fuzzy.fast.Engine;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Input;

/** A plain fuzzy system, called with series for its inputs. */
final class Applied {
  private Applied() {}

  static Series of(Expr.Apply apply, FuzzySpec spec, SeriesCompiler compiler) {
    Engine engine = new Engine(SystemSpecs.build(spec));
    int output = References.output(apply, spec, apply.output());
    List<Series> inputs = References.inputs(apply, spec).stream().map(compiler::compile).toList();
    Series inferred =
        new Pointwise(
            apply,
            inputs,
            values -> {
              for (int index = 0; index < values.length; index++) {
                Input input = spec.inputs().get(index);
                if (RangePolicy.refuses(input, values[index])) {
                  throw new Refusal(apply, RangePolicy.refusal(input, values[index]));
                }
                values[index] = RangePolicy.admit(input, values[index]);
              }
              return engine.evaluate(values)[output];
            });
    return new Series() {
      @Override
      public double at(int slot, Issue issue) {
        double value = inferred.at(slot, issue);
        if (!Double.isNaN(value) || !issue.gap().where().equals(apply)) {
          return value;
        }
        return spec.outputs().get(output).fallback() instanceof Expr.Num fallback
            ? fallback.value()
            : issue.miss(Gap.Cause.NO_RULE, apply, slot);
      }

      @Override
      public boolean known(int slot, Issue issue) {
        return inferred.known(slot, issue);
      }

      @Override
      public long history() {
        return inferred.history();
      }
    };
  }
}
