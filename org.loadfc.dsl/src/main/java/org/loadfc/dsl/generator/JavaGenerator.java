package org.loadfc.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import org.loadfc.runtime.fleet.Fleet;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Declaration;
import org.loadfc.runtime.spec.ForecastSpec;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Project;

/** Generates a class for each forecast and each plain fuzzy system that a file itself declares. */
public final class JavaGenerator {
  /** A Java method takes 255 words, and a double is two. */
  private static final int MOST_PARAMETERS = 120;

  private JavaGenerator() {}

  /**
   * For each declaration its public class, then the one that holds its text. Refuses a declaration
   * with more variables or columns than Java can take.
   */
  public static List<JavaFile> generate(SourceUnit unit) {
    JavaNames names = new JavaNames();
    List<JavaFile> files = new ArrayList<>();
    for (Declaration declaration : unit.own()) {
      if (declaration instanceof ForecastSpec forecast && !Fleet.isOne(unit.project(), forecast)) {
        String name = names.type(forecast.name());
        files.add(ForecastClass.generate(unit, forecast, name));
        files.add(SpecClass.generate(unit, forecast, name));
      } else if (declaration instanceof FuzzySpec system && system.callable()) {
        String name = names.type(system.name());
        files.add(SystemClass.generate(unit, system, name));
        files.add(SpecClass.generate(unit, system, name));
      }
    }
    return files;
  }

  /** A warning for each forecast that gets no class, since a class is the model of one series. */
  public static List<Problem> skipped(SourceUnit unit) {
    return new Project(unit.own())
        .all(ForecastSpec.class).stream()
            .filter(forecast -> Fleet.isOne(unit.project(), forecast))
            .map(
                forecast ->
                    Problem.warning(
                        forecast,
                        "'"
                            + forecast.name()
                            + "' forecasts a fleet, so it gets no Java class; run it with 'loadfc"
                            + " run', or choose one series with 'where'"))
            .toList();
  }

  static void requireFew(Declaration declaration, int count, String noun) {
    if (count > MOST_PARAMETERS) {
      throw new Refusal(
          declaration,
          "'"
              + declaration.name()
              + "' has "
              + Wording.count(count, noun)
              + ", and generated Java can take "
              + MOST_PARAMETERS
              + "; split it, or remove those that are not used");
    }
  }
}
