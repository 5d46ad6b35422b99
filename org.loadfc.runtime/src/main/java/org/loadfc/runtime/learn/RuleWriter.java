package org.loadfc.runtime.learn;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.loadfc.runtime.fuzzy.FuzzyRule;
import org.loadfc.runtime.fuzzy.FuzzySystem;
import org.loadfc.runtime.fuzzy.FuzzyVariable;
import org.loadfc.runtime.fuzzy.Premise;
import org.loadfc.runtime.fuzzy.Shape;

/** Adds learned rules to a system, with the output terms that they need. */
final class RuleWriter {
  private final FuzzySystem system;
  private final List<FuzzyRule> rules;
  private final List<List<FuzzyVariable.FuzzyTerm>> terms = new ArrayList<>();
  private final Set<String> written = new HashSet<>();

  RuleWriter(FuzzySystem system) {
    this.system = system;
    this.rules = new ArrayList<>(system.rules());
    for (FuzzyVariable output : system.outputs()) {
      terms.add(new ArrayList<>(output.terms()));
      output.terms().forEach(term -> written.add(term.name()));
    }
  }

  /** Adds a rule that concludes a term, by number, for each output. */
  void add(Premise premise, IntUnaryOperator conclusion) {
    rules.add(
        new FuzzyRule(
            premise, IntStream.range(0, terms.size()).map(conclusion).boxed().toList(), 1));
  }

  /** Gives an output one more term, named after the rule that is being added. */
  int newTerm(int output, Shape shape) {
    String name = "rule_" + (rules.size() + 1);
    while (written.contains(name)) {
      name += "_";
    }
    terms.get(output).add(new FuzzyVariable.FuzzyTerm(name, shape, false));
    return terms.get(output).size() - 1;
  }

  FuzzySystem system() {
    List<FuzzyVariable> outputs = new ArrayList<>();
    for (FuzzyVariable output : system.outputs()) {
      outputs.add(new FuzzyVariable(output.name(), output.range(), terms.get(outputs.size())));
    }
    return system.with(system.inputs(), outputs, rules);
  }
}
