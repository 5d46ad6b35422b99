package org.loadfc.runtime.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.fuzzy.Coefficients;
import org.loadfc.runtime.fuzzy.FuzzySet;
import org.loadfc.runtime.fuzzy.FuzzySystem;
import org.loadfc.runtime.fuzzy.FuzzyVariable;
import org.loadfc.runtime.optimize.Descent;
import org.loadfc.runtime.optimize.SearchSpace;
import org.loadfc.runtime.spec.Range;

/** A fuzzy system as a point in a box, for an optimizer. */
final class Genome {
  private final FuzzySystem system;
  private final List<Scale> inputScales;
  private final List<Scale> unitScales;
  private final List<TermGenes> inputs = new ArrayList<>();
  private final List<TermGenes> outputs = new ArrayList<>();
  private final @Nullable RuleGenes rules;
  private final SearchSpace space;

  /** What is tuned. */
  enum Over {
    ALL,
    TERMS,
    RULES
  }

  Genome(FuzzySystem system, Over over) {
    this.system = system;
    inputScales = system.inputs().stream().map(Scale::of).toList();
    unitScales = Collections.nCopies(inputScales.size(), Scale.UNIT);
    List<SearchSpace.Dimension> dimensions = new ArrayList<>();
    TermGenes.Freedom freedom = over == Over.RULES ? TermGenes.Freedom.NONE : TermGenes.Freedom.ALL;
    for (FuzzyVariable input : system.inputs()) {
      inputs.add(new TermGenes(input, freedom, inputScales, dimensions));
    }
    for (FuzzyVariable output : system.outputs()) {
      // The centre average does not see the widths of the output's sets.
      boolean centersOnly =
          over != Over.RULES
              && !system.inference(outputs.size()).sampled()
              && output.terms().get(0).shape() instanceof FuzzySet;
      outputs.add(
          new TermGenes(
              output, centersOnly ? TermGenes.Freedom.CENTERS : freedom, inputScales, dimensions));
    }
    rules = over == Over.TERMS ? null : new RuleGenes(system, dimensions);
    space = new SearchSpace(dimensions);
  }

  SearchSpace space() {
    return space;
  }

  List<Descent.Move> ruleMoves(double[] position) {
    return rules == null ? List.of() : rules.moves(position);
  }

  /**
   * The untuned system with every range mapped by its scale. It has the same rules in the same
   * order.
   */
  FuzzySystem unitSystem() {
    Coefficients numbers = system.coefficients();
    decodeUnit(space.start(), numbers);
    FuzzySystem shaped = system.with(numbers);
    return system.with(
        unit(shaped.inputs(), inputs), unit(shaped.outputs(), outputs), system.rules());
  }

  private static List<FuzzyVariable> unit(List<FuzzyVariable> variables, List<TermGenes> genes) {
    List<FuzzyVariable> mapped = new ArrayList<>();
    for (FuzzyVariable variable : variables) {
      Scale scale = genes.get(mapped.size()).scale();
      mapped.add(
          new FuzzyVariable(
              variable.name(),
              new Range(
                  scale.toUnit(variable.bounds().min()), scale.toUnit(variable.bounds().max())),
              variable.terms()));
    }
    return mapped;
  }

  /** Writes the numbers of the unit system at a position. */
  void decodeUnit(double[] position, Coefficients into) {
    for (int input = 0; input < inputs.size(); input++) {
      inputs.get(input).decodeUnit(position, unitScales, into.inputs[input]);
    }
    for (int output = 0; output < outputs.size(); output++) {
      outputs.get(output).decodeUnit(position, unitScales, into.outputs[output]);
    }
    if (rules != null) {
      rules.decode(position, into);
    }
  }

  /** The system at a position, in the units of the data and without its pruned rules. */
  FuzzySystem decode(double[] position) {
    Coefficients numbers = system.coefficients();
    decodeUnit(position, numbers);
    for (int input = 0; input < inputs.size(); input++) {
      inputs.get(input).decodeReal(position, inputScales, numbers.inputs[input]);
    }
    for (int output = 0; output < outputs.size(); output++) {
      outputs.get(output).decodeReal(position, inputScales, numbers.outputs[output]);
    }
    return system.with(numbers);
  }
}
