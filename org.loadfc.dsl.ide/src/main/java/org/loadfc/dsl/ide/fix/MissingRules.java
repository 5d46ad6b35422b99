package org.loadfc.dsl.ide.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.loadfc.dsl.fuzzy.FuzzyDef;
import org.loadfc.dsl.fuzzy.RulesClause;
import org.loadfc.dsl.ide.result.Edit;
import org.loadfc.dsl.ide.source.Unit;
import org.loadfc.runtime.fuzzy.SystemSpecs;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Range;

/** Writes a rule for each combination of input terms that the rules leave out. */
final class MissingRules {
  private static final Range ANY = new Range(0, 1);

  private MissingRules() {}

  static Optional<Change> fill(Unit unit, String name) {
    FuzzySpec spec = unit.analysis().lowered().orElseThrow().project().get(FuzzySpec.class, name);
    FuzzyDef owner = (FuzzyDef) unit.definition(name).orElseThrow();
    List<String> rules;
    try {
      rules =
          RuleGrid.of(
                  SystemSpecs.build(
                      spec, variable -> variable.range() == null ? ANY : variable.range()))
              .map(RuleGrid::missingRules)
              .orElse(List.of());
    } catch (Refusal unsound) {
      return Optional.empty();
    }
    if (rules.isEmpty()) {
      return Optional.empty();
    }
    List<String> lines = new ArrayList<>(rules);
    lines.add(
        0,
        spec.rules().isEmpty()
            ? "// Filled in with the middle term; choose each conclusion."
            : "// Filled in from the nearest rule; check each conclusion.");
    Edit edit =
        EcoreUtil2.typeSelect(owner.getClauses(), RulesClause.class).stream()
            .filter(block -> block.getName() == null && block.getCall() == null)
            .findFirst()
            .map(block -> Change.append(unit, block, lines))
            .orElseGet(
                () ->
                    Change.append(
                        unit,
                        owner,
                        Stream.of(
                                Stream.of("rules {"),
                                lines.stream().map(Change.INDENT::concat),
                                Stream.of("}"))
                            .flatMap(part -> part)
                            .toList()));
    return Optional.of(
        Change.of(
            "Fill in " + Wording.count(rules.size(), "missing rule") + " of " + name,
            unit,
            owner,
            edit));
  }
}
