package org.loadfc.dsl.ide.insight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.loadfc.dsl.fuzzy.ArgumentDef;
import org.loadfc.dsl.fuzzy.ColumnDef;
import org.loadfc.dsl.fuzzy.Definition;
import org.loadfc.dsl.fuzzy.EntryCall;
import org.loadfc.dsl.fuzzy.FuzzyPackage.Literals;
import org.loadfc.dsl.fuzzy.InputDef;
import org.loadfc.dsl.fuzzy.Reference;
import org.loadfc.dsl.fuzzy.SeriesDef;
import org.loadfc.dsl.fuzzy.TermDef;
import org.loadfc.dsl.fuzzy.TermName;
import org.loadfc.dsl.fuzzy.VariableDef;
import org.loadfc.dsl.ide.result.Hover;
import org.loadfc.dsl.ide.source.Unit;
import org.loadfc.dsl.ide.symbol.Mention;
import org.loadfc.dsl.lowering.Lowering;
import org.loadfc.dsl.scoping.Calls;
import org.loadfc.dsl.scoping.Members;
import org.loadfc.dsl.syntax.Names;
import org.loadfc.runtime.catalogue.Entry;
import org.loadfc.runtime.catalogue.Metric;
import org.loadfc.runtime.fuzzy.Shape;
import org.loadfc.runtime.fuzzy.Shapes;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Expr;

/** Explains the name at the cursor. */
public final class Hovers {
  private static final int LONGEST_CODE = 200;

  private final Unit unit;
  private final Mention mention;
  private final List<String> paragraphs = new ArrayList<>();

  private Hovers(Unit unit, Mention mention) {
    this.unit = unit;
    this.mention = mention;
  }

  public static Optional<Hover> at(Unit unit, int offset) {
    return Mention.at(unit.resource(), offset)
        .flatMap(mention -> new Hovers(unit, mention).hover());
  }

  private Optional<Hover> hover() {
    return mention
        .target(unit)
        .map(target -> target instanceof TermDef term ? term(term) : declaration(target))
        .or(this::word)
        .map(
            code ->
                new Hover(
                    mention.region(),
                    code,
                    paragraphs.stream().filter(paragraph -> !paragraph.isEmpty()).toList()));
  }

  private String declaration(EObject target) {
    paragraphs.add(Excerpts.comment(unit, target));
    if (target instanceof ColumnDef column) {
      paragraphs.add(Knowledge.column(column));
    } else if (target instanceof SeriesDef series) {
      paragraphs.addAll(Knowledge.of(unit, () -> new Expr.Named(series.getName())));
    } else if (target instanceof VariableDef variable) {
      list("Terms", Members.terms(variable).keySet());
      if (variable instanceof InputDef && variable.getSource() != null) {
        paragraphs.addAll(Knowledge.of(unit, variable.getSource()));
      }
    } else if (target instanceof Definition definition) {
      list("Columns", Members.of(definition, Literals.COLUMN_DEF).keySet());
      list("Inputs", Members.of(definition, Literals.INPUT_DEF).keySet());
      list("Outputs", Members.of(definition, Literals.OUTPUT_DEF).keySet());
    }
    return Excerpts.of(unit, target, LONGEST_CODE);
  }

  private String term(TermDef term) {
    VariableDef owner = EcoreUtil2.getContainerOfType(term, VariableDef.class);
    EntryCall call = Wordings.shape(term);
    Optional<Shape> shape =
        Lowering.variable(owner)
            .flatMap(
                variable ->
                    IntStream.range(0, variable.terms().size())
                        .filter(index -> variable.terms().get(index).name().equals(mention.name()))
                        .boxed()
                        .findFirst()
                        .flatMap(index -> Curves.shape(variable, index, variable.range())));
    boolean spread = call.getArguments() == null || call.getArguments().getItems().isEmpty();
    paragraphs.add(Excerpts.comment(unit, term instanceof TermName ? term.eContainer() : term));
    paragraphs.add(
        "A term of "
            + owner.getName()
            + (!spread
                ? "."
                : shape.isPresent()
                    ? ", spread evenly over its range."
                    : ", spread evenly over the range of the training data."));
    Calls.entry(call)
        .ifPresent(entry -> paragraphs.add(entry.signature() + ": " + entry.description()));
    return Names.write(mention.name())
        + " = "
        + shape
            .filter(known -> spread)
            .map(known -> ExprText.of(Shapes.call(known)))
            .orElseGet(() -> Excerpts.of(unit, call, LONGEST_CODE));
  }

  private Optional<String> word() {
    EObject owner = mention.owner();
    if (owner instanceof ArgumentDef argument) {
      return parameter(argument);
    } else if (owner instanceof Reference use && Calls.isWord(use)) {
      return use.eContainer() instanceof ArgumentDef argument
          ? parameter(argument)
          : Optional.empty();
    } else if (owner instanceof EntryCall
        || (owner instanceof Reference use && use.getMember() == null)) {
      return Calls.entry(owner).map(this::entry);
    }
    return Arrays.stream(Metric.values())
        .filter(
            metric ->
                mention.feature().equals(Literals.EXPECT_CLAUSE__METRIC)
                    && metric.word().equals(mention.name()))
        .findFirst()
        .map(
            metric -> {
              paragraphs.add(metric.description());
              return metric.word();
            });
  }

  private String entry(Entry entry) {
    paragraphs.addAll(Wordings.explain(entry));
    if (mention.owner() instanceof Reference call) {
      paragraphs.addAll(Knowledge.of(unit, call));
    }
    return entry.signature();
  }

  private Optional<String> parameter(ArgumentDef argument) {
    return Calls.entry(argument.eContainer().eContainer())
        .flatMap(
            entry ->
                Calls.parameter(argument)
                    .map(
                        parameter -> {
                          paragraphs.add(Wordings.explain(parameter));
                          return entry.signature();
                        }));
  }

  private void list(String heading, Collection<String> names) {
    paragraphs.add(names.isEmpty() ? "" : heading + ": " + Wording.list(names));
  }
}
