package org.loadfc.runtime.api;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.loadfc.runtime.job.ExplanationText;

/** An explanation as values, which are equal when the explanations are. */
record Explained(
    double forecast, double start, List<Part> parts, Map<String, Double> inputs, String text)
    implements Explanation {
  record Effect(String block, String rule, double strength, double amount) implements Part {}

  static Explanation of(org.loadfc.runtime.job.Explanation explanation) {
    Map<String, Double> inputs = new LinkedHashMap<>();
    explanation.inputs().forEach(input -> inputs.put(input.input(), input.value()));
    return new Explained(
        explanation.forecast(),
        explanation.start(),
        explanation.parts().stream()
            .sorted(Comparator.comparingDouble(part -> -Math.abs(part.amount())))
            .<Part>map(
                part -> new Effect(part.block(), part.words(), part.strength(), part.amount()))
            .toList(),
        Collections.unmodifiableMap(inputs),
        ExplanationText.of(explanation));
  }

  @Override
  public String toString() {
    return text;
  }
}
