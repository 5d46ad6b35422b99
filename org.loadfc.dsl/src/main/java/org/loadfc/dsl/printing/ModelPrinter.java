package org.loadfc.dsl.printing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.loadfc.dsl.scoping.CountedTerms;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Input;
import org.loadfc.runtime.spec.ModelSpec;
import org.loadfc.runtime.spec.Output;
import org.loadfc.runtime.spec.Range;
import org.loadfc.runtime.spec.Term;
import org.loadfc.runtime.spec.Variable;

/** The clauses of fuzzy systems and other models. */
record ModelPrinter(Lines lines) {
  private static final Pattern FOUR_NUMBERS = Pattern.compile("((?:[^,]+, ){3}[^,]+,) ");

  /** A long list of numbers runs over several lines, so that a diff stays readable. */
  static String method(Expr.Call call) {
    String text = Spelled.expr(call);
    int list = text.indexOf('[') + 1;
    return list == 0
        ? text
        : text.substring(0, list)
            + FOUR_NUMBERS.matcher(text.substring(list)).replaceAll("$1\n        ");
  }

  void common(ModelSpec model) {
    model.variables().forEach(this::variable);
    lines.blank();
    lines.add("per", model.per(), Spelled::entry);
    lines.add("select", model.select(), Spelled::expr);
    model
        .uses()
        .forEach(
            use ->
                lines.add("use " + Spelled.name(use.model()) + " on " + Spelled.entry(use.days())));
    if (model.recursive()) {
      lines.add("recursive");
    }
  }

  void fuzzy(FuzzySpec fuzzy) {
    common(fuzzy);
    if (fuzzy.uses().isEmpty()) {
      lines.add("inference " + Spelled.entry(fuzzy.inference()));
    }
    ownInferences(fuzzy.outputs());
    RulePrinter rules = new RulePrinter(lines);
    rules.groups(fuzzy.rules());
    fuzzy.blocks().forEach(rules::block);
    lines.add("learn", fuzzy.learn(), Spelled::expr);
    lines.add("tune", fuzzy.tune(), Spelled::expr);
  }

  private void ownInferences(List<Output> outputs) {
    Map<Expr.Call, List<String>> sharing = new LinkedHashMap<>();
    for (Output output : outputs) {
      Expr.Call own = output.inference();
      if (own != null) {
        sharing.computeIfAbsent(own, first -> new ArrayList<>()).add(output.name());
      }
    }
    sharing.forEach(
        (call, names) ->
            lines.add("inference " + Spelled.entry(call) + " for " + Spelled.names(names)));
  }

  private void variable(Variable variable) {
    String head = head(variable);
    List<String> terms = terms(variable.terms());
    if (terms.size() > 1) {
      lines.block(head, () -> terms.forEach(lines::add));
    } else {
      lines.add(head + (terms.isEmpty() ? "" : " { " + terms.get(0) + " }"));
    }
  }

  private static String head(Variable variable) {
    StringJoiner head = new StringJoiner(" ");
    head.add(variable instanceof Input ? "input" : "output").add(Spelled.name(variable.name()));
    Expr source = variable.source();
    if (source != null) {
      head.add("= " + Spelled.expr(source));
    }
    Range range = variable.range();
    if (range != null) {
      head.add("in " + Spelled.number(range.min()) + ".." + Spelled.number(range.max()));
    }
    if (variable instanceof Input input && input.outside() != Input.Outside.CLAMP) {
      head.add("outside " + Spelled.word(input.outside()));
    }
    Expr fallback = variable instanceof Output output ? output.fallback() : null;
    if (fallback != null) {
      head.add("fallback " + Spelled.expr(fallback));
    }
    return head.toString();
  }

  /** Neighbours that are spread alike share a line. */
  private static List<String> terms(List<Term> terms) {
    List<String> groups = new ArrayList<>();
    for (int first = 0, end = 1; first < terms.size(); first = end++) {
      Term term = terms.get(first);
      while (end < terms.size()
          && term.shape().arguments().isEmpty()
          && terms.get(end).shape().equals(term.shape())
          && terms.get(end).fixed() == term.fixed()) {
        end++;
      }
      List<String> names = terms.subList(first, end).stream().map(Term::name).toList();
      groups.add(
          (names.equals(CountedTerms.names(terms.size()))
                  ? names.size() + " "
                  : Spelled.names(names) + " = ")
              + Spelled.entry(term.shape())
              + (term.fixed() ? " fixed" : ""));
    }
    return groups;
  }
}
