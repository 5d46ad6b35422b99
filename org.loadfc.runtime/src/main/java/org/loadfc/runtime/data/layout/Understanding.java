package org.loadfc.runtime.data.layout;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.data.cells.Setting;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.problem.Place;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.spec.Expr;

/** The settings that a file was read with, each with the reason for it. */
public final class Understanding {
  private final Settings settings;
  private final Consumer<Problem> findings;
  private final Map<Setting, Finding> found = new EnumMap<>(Setting.class);

  /** A setting's value, and why it has it. */
  public record Finding(String value, String reason) {}

  public Understanding(Settings settings, Consumer<Problem> findings) {
    this.settings = settings;
    this.findings = findings;
    settings
        .declared()
        .forEach((setting, value) -> found.put(setting, new Finding(value, "as given")));
  }

  public Settings settings() {
    return settings;
  }

  public Optional<Finding> of(Setting setting) {
    return Optional.ofNullable(found.get(setting));
  }

  /** Records what a file shows, and tells if the file of the training showed something else. */
  public void detect(Setting setting, String value, String reason, String file) {
    boolean first = found.putIfAbsent(setting, new Finding(value, reason)) == null;
    settings
        .remembered(setting)
        .filter(earlier -> first && !earlier.equals(value))
        .ifPresent(
            earlier ->
                tell(
                    Problem.Severity.WARNING,
                    file,
                    0,
                    "this file is read with %s: %s, since %s, but the model was trained on one with %1$s: %s; check that both come from the same source"
                        .formatted(setting.word(), value, reason, earlier)));
  }

  /** The setting of the training, for a file that leaves it in doubt. */
  public <E extends Enum<E>> E recall(Setting setting, E value, String file) {
    if (found.putIfAbsent(setting, new Finding(Setting.word(value), "as in training")) == null) {
      tell(
          Problem.Severity.NOTE,
          file,
          0,
          "the file itself does not show %s: %s; taken from the file of the training"
              .formatted(setting.word(), Setting.word(value)));
    }
    return value;
  }

  public void tell(Problem.Severity severity, String file, long line, String message) {
    findings.accept(new Problem(severity, new Place.InFile(file, line), message));
  }

  /** What a later and shorter file of the same kind may leave in doubt. */
  public Expr.@Nullable Call memory() {
    Map<Setting, String> values = new EnumMap<>(Setting.class);
    for (Setting setting :
        List.of(Setting.DECIMAL, Setting.DATES, Setting.STAMPS, Setting.PERIOD)) {
      of(setting)
          .filter(finding -> settings.declared(setting).isEmpty())
          .ifPresent(finding -> values.put(setting, finding.value()));
    }
    return Setting.call(values);
  }
}
