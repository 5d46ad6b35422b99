package org.loadfc.runtime.exchange;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.spec.FuzzySpec;

/**
 * A system in the format of another tool.
 *
 * @param warnings where that tool will not do quite what loadfc does
 */
public record Exported(String text, List<Problem> warnings) {
  public Exported {
    warnings = List.copyOf(warnings);
  }

  /** Takes a checked system with written rules, and refuses what the format cannot express. */
  public static Exported of(FuzzySpec system, Format format) {
    Outgoing outgoing = new Outgoing(system, format);
    Departures departures = new Departures(outgoing);
    List<String> body =
        switch (format) {
          case FIS -> new FisWriter(outgoing).lines();
          case FLL -> new FllWriter(outgoing).lines();
          case FCL, JFUZZYLOGIC_FCL -> new FclWriter(outgoing).lines();
        };
    return new Exported(
        Stream.concat(departures.remarks().stream(), body.stream())
            .collect(Collectors.joining("\n", "", "\n")),
        departures.warnings());
  }
}
