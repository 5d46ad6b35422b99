package org.loadfc.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.loadfc.dsl.finding.Finding;
import org.loadfc.dsl.fuzzy.CalendarDef;
import org.loadfc.dsl.fuzzy.DataDef;
import org.loadfc.dsl.fuzzy.Definition;
import org.loadfc.dsl.fuzzy.Expression;
import org.loadfc.dsl.fuzzy.ForecastDef;
import org.loadfc.dsl.fuzzy.FuzzyDef;
import org.loadfc.dsl.fuzzy.InputDef;
import org.loadfc.dsl.fuzzy.MethodDef;
import org.loadfc.dsl.fuzzy.OutputDef;
import org.loadfc.dsl.fuzzy.SeriesDef;
import org.loadfc.dsl.fuzzy.VariableDef;
import org.loadfc.dsl.syntax.FuzzyResource;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.Declaration;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.SeriesSpec;
import org.loadfc.runtime.spec.Variable;

/** The one way from parsed files, whose names all resolve, to a project. */
public final class Lowering {
  private Lowering() {}

  /**
   * One variable by itself, whatever is wrong elsewhere; nothing if a literal in it is impossible.
   */
  public static Optional<Variable> variable(VariableDef variable) {
    List<Finding> errors = new ArrayList<>();
    Ledger ledger = new Ledger(errors::add);
    Values values = new Values(ledger);
    Variables variables = new Variables(ledger, values, new Expressions(ledger, values));
    Variable lowered =
        variable instanceof InputDef input
            ? variables.input(input)
            : variables.output((OutputDef) variable);
    return errors.isEmpty() ? Optional.of(lowered) : Optional.empty();
  }

  /** One expression whose names all resolve. */
  public static Expr expression(Expression expression) {
    Ledger ledger = new Ledger(error -> {});
    return new Expressions(ledger, new Values(ledger)).lower(expression);
  }

  /**
   * One data block by itself, with stand-ins for what is wrong. Its path is from its own folder.
   */
  public static DataSpec data(DataDef data) {
    Ledger ledger = new Ledger(error -> {});
    Values values = new Values(ledger);
    return new DataBlocks(
            ledger, values, new Expressions(ledger, values), (FuzzyResource) data.eResource())
        .lower(data);
  }

  /** Gives nothing if it reports an error. Data files are rebased onto the folder of the root. */
  public static Optional<Lowered> lower(
      FuzzyResource root, List<Definition> definitions, Consumer<Finding> errors) {
    Ledger ledger = new Ledger(errors);
    Values values = new Values(ledger);
    Expressions expressions = new Expressions(ledger, values);
    Calendars calendars = new Calendars(ledger, expressions);
    DataBlocks data = new DataBlocks(ledger, values, expressions, root);
    Models models = new Models(ledger, values, expressions);
    Forecasts forecasts = new Forecasts(ledger, values, expressions);
    List<Declaration> declarations = new ArrayList<>();
    for (Definition definition : definitions) {
      Declaration declaration;
      if (definition instanceof CalendarDef calendar) {
        declaration = calendars.lower(calendar);
      } else if (definition instanceof DataDef block) {
        declaration = data.lower(block);
      } else if (definition instanceof SeriesDef series) {
        declaration = new SeriesSpec(series.getName(), expressions.lower(series.getValue()));
      } else if (definition instanceof FuzzyDef fuzzy) {
        declaration = models.lower(fuzzy);
      } else if (definition instanceof MethodDef method) {
        declaration = models.lower(method);
      } else {
        declaration = forecasts.lower((ForecastDef) definition);
      }
      declarations.add(ledger.from(definition, declaration));
    }
    return ledger.close(declarations);
  }
}
