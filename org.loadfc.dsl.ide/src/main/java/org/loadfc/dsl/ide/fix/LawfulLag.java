package org.loadfc.dsl.ide.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.loadfc.dsl.finding.Finding;
import org.loadfc.dsl.fuzzy.ArgumentDef;
import org.loadfc.dsl.fuzzy.Expression;
import org.loadfc.dsl.fuzzy.ModelDef;
import org.loadfc.dsl.fuzzy.Reference;
import org.loadfc.dsl.ide.result.Edit;
import org.loadfc.dsl.ide.source.Unit;
import org.loadfc.dsl.ide.symbol.Mention;
import org.loadfc.dsl.scoping.Calls;
import org.loadfc.runtime.catalogue.Entry;
import org.loadfc.runtime.problem.Remedy;
import org.loadfc.runtime.spec.Span;

/** Makes an expression keep the rule about time. */
final class LawfulLag {
  private LawfulLag() {}

  static List<Change> changes(Unit unit, Finding finding, Remedy remedy) {
    Reference culprit =
        Mention.at(finding.file(), finding.offset())
            .map(Mention::owner)
            .filter(
                owner ->
                    owner instanceof Reference && unit.region(owner).length() == finding.length())
            .map(Reference.class::cast)
            .orElse(null);
    if (culprit == null) {
      return List.of();
    }
    Optional<Entry> shift =
        Calls.entry(culprit)
            .filter(
                entry ->
                    culprit.getTarget().eIsProxy() && Set.of("lag", "lags").contains(entry.name()));
    if (!(remedy instanceof Remedy.Lag lag)) {
      Expression operand = shift.flatMap(entry -> argument(culprit, "x")).orElse(culprit);
      return List.of(
          Change.of(
              "Use the last known value",
              unit,
              culprit,
              new Edit(unit.region(culprit), "last_known(" + text(unit, operand) + ")")));
    }
    List<Change> changes = new ArrayList<>();
    changes.add(
        Change.of(
            "Use a lag of " + lag.by(),
            unit,
            culprit,
            shift
                .map(entry -> lengthen(unit, culprit, entry, lag.by()))
                .orElseGet(
                    () ->
                        new Edit(
                            unit.region(culprit),
                            "lag(" + text(unit, culprit) + ", " + lag.by() + ")"))));
    ModelDef model = EcoreUtil2.getContainerOfType(culprit, ModelDef.class);
    if (lag.mayRecur() && model != null) {
      changes.add(
          Change.of(
              "Make " + model.getName() + " recursive",
              unit,
              model,
              Change.append(unit, model, List.of("recursive"))));
    }
    return changes;
  }

  private static Edit lengthen(Unit unit, Reference call, Entry entry, Span by) {
    String parameter = entry.name().equals("lag") ? "by" : "from";
    List<ArgumentDef> given = call.getArguments().getItems();
    return argument(call, parameter)
        .map(value -> new Edit(unit.region(value), by.toString()))
        .orElseGet(
            () ->
                Edit.insert(
                    unit.region(given.get(given.size() - 1)).end(), ", " + parameter + ": " + by));
  }

  private static Optional<Expression> argument(Reference call, String name) {
    return call.getArguments().getItems().stream()
        .filter(
            argument ->
                Calls.parameter(argument)
                    .filter(parameter -> parameter.name().equals(name))
                    .isPresent())
        .map(ArgumentDef::getValue)
        .findFirst();
  }

  private static String text(Unit unit, Expression expression) {
    return unit.region(expression).in(unit.source(expression).text());
  }
}
