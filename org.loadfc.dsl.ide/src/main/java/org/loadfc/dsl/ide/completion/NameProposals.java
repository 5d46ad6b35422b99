package org.loadfc.dsl.ide.completion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.loadfc.dsl.fuzzy.ColumnDef;
import org.loadfc.dsl.fuzzy.DataDef;
import org.loadfc.dsl.fuzzy.Definition;
import org.loadfc.dsl.fuzzy.FuzzyDef;
import org.loadfc.dsl.fuzzy.FuzzyPackage.Literals;
import org.loadfc.dsl.fuzzy.Member;
import org.loadfc.dsl.fuzzy.ModelDef;
import org.loadfc.dsl.fuzzy.SeriesDef;
import org.loadfc.dsl.fuzzy.TermDef;
import org.loadfc.dsl.fuzzy.VariableDef;
import org.loadfc.dsl.ide.insight.Excerpts;
import org.loadfc.dsl.ide.insight.Wordings;
import org.loadfc.dsl.ide.result.Proposal.Kind;
import org.loadfc.dsl.ide.source.Reading;
import org.loadfc.dsl.ide.symbol.Bands;
import org.loadfc.dsl.scoping.Calls;
import org.loadfc.dsl.scoping.Members;
import org.loadfc.dsl.syntax.GrammarWalk.Option;
import org.loadfc.dsl.syntax.Names;
import org.loadfc.runtime.catalogue.Catalogue;
import org.loadfc.runtime.catalogue.Parameter;
import org.loadfc.runtime.catalogue.Role;
import org.loadfc.runtime.catalogue.Type;
import org.loadfc.runtime.fuzzy.FormulaShape;
import org.loadfc.runtime.spec.Expr;

/** Proposes the names that fit an option of the grammar. */
record NameProposals(Cursor cursor, Optional<Call> call, Proposals proposals) {
  private static final int LONGEST_DETAIL = 60;

  void name(Option option, String feature) {
    if (followsTerm(option)) {
      return;
    }
    Optional<Role> role = Call.role(option);
    if (role.isPresent()) {
      catalogue().entries(role.get(), option);
      return;
    }
    switch (feature) {
      case "target" -> value();
      case "member" ->
          cursor.unit().definition(Names.read(cursor.before(2))).ifPresent(this::parts);
      case "label" -> call.ifPresent(catalogue()::labels);
      case "metric" -> catalogue().scores();
      case "band" -> cursor.definition().ifPresent(this::bands);
      default -> type(option).ifPresent(this::reference);
    }
  }

  private CatalogueProposals catalogue() {
    return new CatalogueProposals(cursor, proposals);
  }

  /** The grammar takes any name for a hedge, but only a real one leaves room for more. */
  private boolean followsTerm(Option option) {
    List<Reading.Step> steps = cursor.reading().steps();
    return Set.of("Clue", "Outcome", "Hedge").contains(option.owner())
        && steps
            .get(steps.size() - 1)
            .options()
            .anyMatch(last -> type(last).filter(Literals.TERM_DEF::equals).isPresent())
        && Catalogue.find(Role.HEDGE, cursor.before(1)).isEmpty();
  }

  /** The kind of thing that an option refers to. */
  private static Optional<EClass> type(Option option) {
    return Optional.ofNullable(option.element())
        .map(GrammarUtil::containingCrossReference)
        .map(reference -> (EClass) reference.getType().getClassifier());
  }

  private void reference(EClass type) {
    if (Literals.DEFINITION.isSuperTypeOf(type)) {
      others()
          .filter(type::isInstance)
          .forEach(definition -> declared(Kind.DEFINITION, definition.getName(), definition));
    } else if (type.equals(Literals.TERM_DEF)) {
      variable().ifPresent(this::terms);
    } else {
      cursor.definition().ifPresent(owner -> members(owner, type));
    }
  }

  /** The variable that was named last. */
  private Optional<VariableDef> variable() {
    Map<String, Member> variables =
        cursor.definition().map(owner -> Members.of(owner, Literals.VARIABLE_DEF)).orElse(Map.of());
    return cursor
        .latest(option -> type(option).filter(Literals.VARIABLE_DEF::isSuperTypeOf).isPresent())
        .map(token -> (VariableDef) variables.get(Names.read(token.text())));
  }

  private void terms(VariableDef variable) {
    for (Map.Entry<String, TermDef> term : Members.terms(variable).entrySet()) {
      String shape = Excerpts.of(cursor.unit(), Wordings.shape(term.getValue()), LONGEST_DETAIL);
      proposals.word(
          Kind.TERM,
          term.getKey(),
          Names.write(term.getKey()),
          shape,
          Excerpts.comment(cursor.unit(), term.getValue()));
    }
  }

  private void bands(Definition forecast) {
    Bands.of(cursor.unit(), forecast)
        .forEach(band -> declared(Kind.VARIABLE, band.getName(), band));
  }

  private void parts(Definition owner) {
    members(owner, owner instanceof DataDef ? Literals.COLUMN_DEF : Literals.OUTPUT_DEF);
  }

  private void members(Definition owner, EClass type) {
    Members.of(owner, type)
        .forEach(
            (name, member) ->
                declared(member instanceof ColumnDef ? Kind.COLUMN : Kind.VARIABLE, name, member));
  }

  private void value() {
    Optional<Parameter> parameter = call.flatMap(Call::parameter);
    parameter.ifPresent(catalogue()::choices);
    if (Call.around(cursor).stream()
        .flatMap(outer -> outer.parameter().stream())
        .anyMatch(known -> known.type() == Type.Simple.FORMULA)) {
      cursor.definition().ifPresent(owner -> members(owner, Literals.INPUT_DEF));
      catalogue().functions(FormulaShape.functions()::contains);
      return;
    }
    if (call.filter(Call::needsLabel).isPresent()
        || parameter.filter(known -> !Calls.takesReference(known)).isPresent()) {
      return;
    }
    boolean anySeries =
        parameter.map(known -> known.type().accepts(new Expr.Named(""))).orElse(true);
    others()
        .forEach(
            definition -> {
              if (definition instanceof ModelDef model && !isPlain(model)) {
                declared(Kind.DEFINITION, model.getName(), model);
              } else if (anySeries) {
                series(definition);
              }
            });
    if (anySeries) {
      catalogue().functions(name -> true);
    }
  }

  private void series(Definition definition) {
    String name = definition.getName();
    if (definition instanceof SeriesDef) {
      declared(Kind.DEFINITION, name, definition);
    } else if (definition instanceof DataDef) {
      Members.of(definition, Literals.COLUMN_DEF)
          .forEach(
              (column, member) ->
                  proposals.word(
                      Kind.COLUMN,
                      name + "." + column,
                      Names.write(name) + "." + Names.write(column),
                      Excerpts.of(cursor.unit(), member, LONGEST_DETAIL),
                      Excerpts.comment(cursor.unit(), member)));
    } else if (definition instanceof FuzzyDef) {
      List<String> inputs =
          Members.of(definition, Literals.INPUT_DEF).keySet().stream().map(Names::write).toList();
      Set<String> outputs = Members.of(definition, Literals.OUTPUT_DEF).keySet();
      for (String output : outputs) {
        boolean only = outputs.size() == 1;
        proposals.call(
            Kind.DEFINITION,
            only ? name : name + "." + output,
            Names.write(name) + (only ? "" : "." + Names.write(output)),
            inputs,
            Members.kind(definition),
            Excerpts.comment(cursor.unit(), definition));
      }
    }
  }

  private static boolean isPlain(ModelDef model) {
    return model instanceof FuzzyDef
        && Members.of(model, Literals.VARIABLE_DEF).values().stream()
            .allMatch(variable -> ((VariableDef) variable).getSource() == null);
  }

  /** Nothing may read or extend itself. */
  private Stream<Definition> others() {
    Definition own = cursor.definition().orElse(null);
    return cursor.unit().definitions().stream()
        .filter(definition -> definition.getName() != null && !definition.equals(own));
  }

  private void declared(Kind kind, String name, EObject declaration) {
    proposals.word(
        kind,
        name,
        Names.write(name),
        Excerpts.of(cursor.unit(), declaration, LONGEST_DETAIL),
        Excerpts.comment(cursor.unit(), declaration));
  }
}
