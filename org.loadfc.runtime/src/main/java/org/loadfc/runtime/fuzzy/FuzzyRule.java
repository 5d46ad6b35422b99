package org.loadfc.runtime.fuzzy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.spec.RuleGroup;

/**
 * A rule by numbers.
 *
 * @param conclusions for each output, the term concluded or {@link #SILENT}
 * @param hedged by output, the hedges of the conclusions that have any
 */
public record FuzzyRule(
    Premise premise,
    List<Integer> conclusions,
    double weight,
    Map<Integer, List<Hedge>> hedged,
    @Nullable RuleGroup group) {
  /** The rule says nothing about this output. */
  public static final int SILENT = -1;

  static final Comparator<FuzzyRule> ORDER =
      Comparator.comparing(FuzzyRule::groupText)
          .thenComparing(FuzzyRule::premise, Premise::compare)
          .thenComparing(rule -> rule.conclusions().toString())
          .thenComparingDouble(FuzzyRule::weight)
          .thenComparing(rule -> new TreeMap<>(rule.hedged()).toString());

  public FuzzyRule {
    conclusions = List.copyOf(conclusions);
    hedged = Map.copyOf(hedged);
  }

  public FuzzyRule(Premise premise, List<Integer> conclusions, double weight) {
    this(premise, conclusions, weight, Map.of(), null);
  }

  /** As written: the last one applies first. */
  public List<Hedge> hedges(int output) {
    return hedged.getOrDefault(output, List.of());
  }

  /** The output whose inference gives the condition its operators. */
  int firstOutput() {
    return IntStream.range(0, conclusions.size())
        .filter(output -> conclusions.get(output) != SILENT)
        .findFirst()
        .orElse(0);
  }

  boolean basic() {
    return hedged.isEmpty() && (group == null || group.operators() == null) && premise.basic();
  }

  FuzzyRule with(List<Integer> otherConclusions, double otherWeight) {
    return new FuzzyRule(premise, otherConclusions, otherWeight, hedged, group);
  }

  private String groupText() {
    return group == null ? "" : group.toString();
  }
}
