package org.loadfc.dsl.ide.fix;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.loadfc.dsl.finding.Finding;
import org.loadfc.dsl.fuzzy.FuzzyDef;
import org.loadfc.dsl.fuzzy.FuzzyPackage.Literals;
import org.loadfc.dsl.fuzzy.InferenceClause;
import org.loadfc.dsl.fuzzy.OutputDef;
import org.loadfc.dsl.fuzzy.RangeOption;
import org.loadfc.dsl.fuzzy.TermBlock;
import org.loadfc.dsl.fuzzy.TermGroup;
import org.loadfc.dsl.fuzzy.VariableDef;
import org.loadfc.dsl.ide.insight.Curves;
import org.loadfc.dsl.ide.insight.Excerpts;
import org.loadfc.dsl.ide.result.Edit;
import org.loadfc.dsl.ide.source.Unit;
import org.loadfc.dsl.ide.symbol.Mention;
import org.loadfc.dsl.ide.symbol.Renamer;
import org.loadfc.dsl.scoping.Members;
import org.loadfc.dsl.syntax.Names;
import org.loadfc.runtime.fuzzy.Inference;
import org.loadfc.runtime.spec.Expr;

/** Declares a term that a rule names, with the shape of the variable's last one. */
final class MissingTerm {
  private MissingTerm() {}

  static Optional<Change> create(Unit unit, Finding finding) {
    if (!unit.isWhole()) {
      return Optional.empty();
    }
    return Mention.at(finding.file(), finding.offset())
        .filter(
            mention ->
                mention.feature().getEType().equals(Literals.TERM_DEF)
                    && mention.target(unit).isEmpty())
        .flatMap(
            mention ->
                Curves.variable(mention.owner())
                    .map(
                        variable ->
                            Change.of(
                                "Add the term '"
                                    + mention.name()
                                    + "' to '"
                                    + variable.getName()
                                    + "'",
                                unit,
                                variable,
                                edit(unit, variable, mention))));
  }

  private static Edit edit(Unit unit, VariableDef variable, Mention use) {
    String name = Names.write(use.name());
    TermBlock block = variable.getTerms();
    if (block == null) {
      return Edit.insert(
          unit.region(variable).end(), " { " + name + " = " + firstShape(variable, use) + " }");
    } else if (block.getCounted() != null) {
      return Renamer.spellOut(
          block.getCounted(),
          names -> Stream.concat(names.stream(), Stream.of(use.name())).toList());
    } else if (block.getGroups().isEmpty()) {
      return Change.append(unit, block, List.of(name + " = " + firstShape(variable, use)));
    }
    TermGroup last = block.getGroups().get(block.getGroups().size() - 1);
    if (last.getNames().size() > 1) {
      return Edit.insert(
          unit.region(last.getNames().get(last.getNames().size() - 1)).end(), ", " + name);
    }
    return Change.append(
        unit, block, List.of(name + " = " + Excerpts.of(unit, last.getCall(), Integer.MAX_VALUE)));
  }

  private static String firstShape(VariableDef variable, Mention use) {
    boolean sugeno =
        Members.lineage(EcoreUtil2.getContainerOfType(use.owner(), FuzzyDef.class)).stream()
            .flatMap(
                system -> EcoreUtil2.typeSelect(system.eContents(), InferenceClause.class).stream())
            .reduce((earlier, later) -> later)
            .filter(clause -> Inference.isSugeno(Expr.Call.of(clause.getCall().getName())))
            .isPresent();
    if (sugeno && variable instanceof OutputDef) {
      return "constant(0)";
    }
    boolean ranged =
        variable.getSource() != null
            || variable.eContents().stream().anyMatch(RangeOption.class::isInstance);
    return ranged ? "gauss" : "gauss(0, 1)";
  }
}
