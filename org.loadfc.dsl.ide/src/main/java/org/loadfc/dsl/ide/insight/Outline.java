package org.loadfc.dsl.ide.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.loadfc.dsl.fuzzy.Definition;
import org.loadfc.dsl.fuzzy.EntryCall;
import org.loadfc.dsl.fuzzy.FuzzyPackage;
import org.loadfc.dsl.fuzzy.RulesClause;
import org.loadfc.dsl.fuzzy.VariableDef;
import org.loadfc.dsl.ide.result.OutlineItem;
import org.loadfc.dsl.ide.result.OutlineItem.Kind;
import org.loadfc.dsl.ide.result.Region;
import org.loadfc.dsl.ide.source.Unit;
import org.loadfc.dsl.ide.symbol.Symbol;
import org.loadfc.dsl.scoping.Members;
import org.loadfc.runtime.problem.Wording;

/** The definitions of a file, their clauses, and the terms of their variables. */
public final class Outline {
  private static final int LONGEST_DETAIL = 60;

  private final Unit unit;

  private Outline(Unit unit) {
    this.unit = unit;
  }

  public static List<OutlineItem> of(Unit unit) {
    return unit.resource().model().getDefinitions().stream().map(new Outline(unit)::item).toList();
  }

  private OutlineItem item(EObject object) {
    Region whole = unit.region(object);
    INode node = NodeModelUtils.getNode(object);
    Optional<String> name = Symbol.name(object);

    Region selection =
        name.isPresent()
            ? Unit.name(object)
            : new Region(
                whole.offset(),
                NodeModelUtils.findLeafNodeAtOffset(node, whole.offset()).getLength());
    String detail =
        object instanceof RulesClause rules
            ? Wording.count(rules.getRules().size(), "rule")
            : detail(object, Region.between(selection.end(), whole.end()));
    return new OutlineItem(
        name.orElse(selection.in(unit.source().text())),
        kind(object),
        detail,
        whole,
        selection,
        children(object));
  }

  private List<OutlineItem> children(EObject object) {
    List<OutlineItem> children = new ArrayList<>();
    if (object instanceof Definition definition) {
      Members.clauses(definition).forEach(clause -> children.add(item(clause)));
    } else if (object instanceof VariableDef variable) {
      Members.terms(variable)
          .forEach(
              (name, term) -> {
                EntryCall shape = Wordings.shape(term);
                children.add(
                    new OutlineItem(
                        name,
                        Kind.TERM,
                        Excerpts.of(unit, shape, LONGEST_DETAIL),
                        unit.region(term),
                        unit.region(term),
                        List.of()));
              });
    }
    return children;
  }

  private String detail(EObject object, Region rest) {
    String text = Excerpts.head(unit.source(object), rest, LONGEST_DETAIL);
    return text.startsWith("= ") ? text.substring(2) : text;
  }

  private static Kind kind(EObject object) {
    return switch (object.eClass().getClassifierID()) {
      case FuzzyPackage.CALENDAR_DEF -> Kind.CALENDAR;
      case FuzzyPackage.DATA_DEF -> Kind.DATA;
      case FuzzyPackage.SERIES_DEF -> Kind.SERIES;
      case FuzzyPackage.FUZZY_DEF -> Kind.FUZZY;
      case FuzzyPackage.METHOD_DEF -> Kind.MODEL;
      case FuzzyPackage.FORECAST_DEF -> Kind.FORECAST;
      case FuzzyPackage.COLUMN_DEF -> Kind.COLUMN;
      case FuzzyPackage.INPUT_DEF -> Kind.INPUT;
      case FuzzyPackage.OUTPUT_DEF -> Kind.OUTPUT;
      case FuzzyPackage.RULES_CLAUSE -> Kind.RULES;
      default -> Kind.CLAUSE;
    };
  }
}
