package org.loadfc.dsl.ide.completion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.loadfc.dsl.fuzzy.ColumnDef;
import org.loadfc.dsl.fuzzy.DataDef;
import org.loadfc.dsl.fuzzy.Definition;
import org.loadfc.dsl.fuzzy.FuzzyDef;
import org.loadfc.dsl.fuzzy.FuzzyPackage.Literals;
import org.loadfc.dsl.fuzzy.LevelLiteral;
import org.loadfc.dsl.fuzzy.ModelDef;
import org.loadfc.dsl.fuzzy.SeriesDef;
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
import org.loadfc.runtime.catalogue.Entry;
import org.loadfc.runtime.catalogue.IntervalMetric;
import org.loadfc.runtime.catalogue.Metric;
import org.loadfc.runtime.catalogue.Parameter;
import org.loadfc.runtime.catalogue.Role;
import org.loadfc.runtime.catalogue.Type;
import org.loadfc.runtime.fuzzy.FormulaShape;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Level;

/** Proposes declared names and the words of the catalogue. */
record NameProposals(Cursor cursor, Optional<Call> call, Proposals proposals) {
  private static final int LONGEST_DETAIL = 60;

  void name(Option option, String feature) {
    if (followsTerm(option)) {
      return;
    }
    Optional<Role> role = Call.role(option);
    if (role.isPresent()) {
      entries(role.get(), option);
      return;
    }
    switch (option.owner() + "." + feature) {
      case "Reference.target" -> value();
      case "Reference.member" ->
          cursor
              .unit()
              .definition(Names.read(cursor.before(2)))
              .ifPresent(
                  owner ->
                      members(
                          owner,
                          owner instanceof DataDef ? Literals.COLUMN_DEF : Literals.OUTPUT_DEF));
      case "ArgumentDef.label" -> call.ifPresent(this::labels);
      default -> {
        if (feature.equals("metric")) {
          scores();
        } else if (feature.equals("band")) {
          cursor
              .definition()
              .ifPresent(
                  forecast ->
                      Bands.of(cursor.unit(), forecast)
                          .forEach(band -> declared(Kind.VARIABLE, band.getName(), band)));
        } else {
          type(option).ifPresent(this::reference);
        }
      }
    }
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

      variable()
          .ifPresent(
              variable ->
                  Members.terms(variable)
                      .forEach(
                          (name, term) ->
                              proposals.word(
                                  Kind.TERM,
                                  name,
                                  Names.write(name),
                                  Excerpts.of(cursor.unit(), Wordings.shape(term), LONGEST_DETAIL),
                                  Excerpts.comment(cursor.unit(), term))));
    } else {
      cursor.definition().ifPresent(owner -> members(owner, type));
    }
  }

  /** The variable that was named last. */
  private Optional<VariableDef> variable() {
    return cursor
        .latest(option -> type(option).filter(Literals.VARIABLE_DEF::isSuperTypeOf).isPresent())
        .flatMap(
            token ->
                cursor
                    .definition()
                    .map(
                        owner ->
                            (VariableDef)
                                Members.of(owner, Literals.VARIABLE_DEF)
                                    .get(Names.read(token.text()))));
  }

  private void members(Definition owner, EClass type) {
    Members.of(owner, type)
        .forEach(
            (name, member) ->
                declared(member instanceof ColumnDef ? Kind.COLUMN : Kind.VARIABLE, name, member));
  }

  private void value() {
    Optional<Parameter> parameter = call.flatMap(Call::parameter);
    parameter.ifPresent(
        known ->
            Wordings.words(known.type())
                .forEach(
                    word ->
                        proposals.word(
                            Kind.CONSTANT,
                            word,
                            Names.write(word),
                            known.name(),
                            Wordings.explain(known))));
    if (Call.around(cursor).stream()
        .flatMap(outer -> outer.parameter().stream())
        .anyMatch(known -> known.type() == Type.Simple.FORMULA)) {
      cursor.definition().ifPresent(owner -> members(owner, Literals.INPUT_DEF));
      FormulaShape.functions()
          .forEach(
              name -> Catalogue.find(Role.FUNCTION, name).ifPresent(entry -> entry(entry, false)));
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
      Catalogue.entries(Role.FUNCTION).forEach(entry -> entry(entry, false));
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

  private void labels(Call open) {
    for (String name : open.names()) {
      if (!open.isGiven(name)) {
        Optional<Parameter> parameter = open.entry().flatMap(entry -> entry.parameter(name, 0));
        String text =
            (parameter.isPresent() ? name : Names.write(name))
                + (cursor.isFollowedBy(":") ? "" : ": ");
        proposals.word(
            Kind.PARAMETER,
            name + ":",
            text,
            parameter.map(known -> known.type().describe()).orElse("input"),
            parameter.map(Wordings::explain).orElse(""));
      }
    }
  }

  private void entries(Role role, Option option) {
    // Terms that share a shape, or are counted, are spread over the range and take no arguments.
    boolean spread =
        role == Role.SHAPE && (!cursor.before(1).equals("=") || cursor.before(3).equals(","));
    boolean band =
        option.calls().stream()
            .anyMatch(begun -> GrammarUtil.containingRule(begun).getName().equals("BandDef"));
    Catalogue.entries(role).stream()
        .filter(entry -> !Names.RESERVED.contains(entry.name()))
        .filter(entry -> !band || entry.name().equals("hours"))
        .forEach(entry -> entry(entry, spread || entry.parameters().isEmpty()));
  }

  private void entry(Entry entry, boolean bare) {
    String documentation = String.join("\n", Wordings.explain(entry));
    List<String> required =
        entry.parameters().stream()
            .filter(parameter -> parameter.preset() == null)
            .map(Parameter::name)
            .toList();
    if (bare) {
      proposals.word(Kind.FUNCTION, entry.name(), entry.name(), entry.signature(), documentation);
    } else {
      proposals.call(
          Kind.FUNCTION,
          entry.name(),
          entry.name(),
          required.isEmpty() && !entry.parameters().isEmpty() ? List.of("") : required,
          entry.signature(),
          documentation);
    }
  }

  private void scores() {
    Arrays.stream(Metric.values())
        .forEach(
            metric ->
                proposals.word(
                    Kind.CONSTANT, metric.word(), metric.word(), "score", metric.description()));
    for (LevelLiteral level :
        cursor
            .definition()
            .map(forecast -> EcoreUtil2.getAllContentsOfType(forecast, LevelLiteral.class))
            .orElse(List.of())) {
      double percent = Double.parseDouble(level.getValue());
      for (IntervalMetric metric :
          percent > 0 && percent < 100 ? IntervalMetric.values() : new IntervalMetric[0]) {
        String word = new IntervalMetric.At(metric, new Level(percent)).word();
        proposals.word(Kind.CONSTANT, word, Names.write(word), "score of an interval", "");
      }
    }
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
