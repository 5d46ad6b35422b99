package org.loadfc.runtime.store;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.check.Checks;
import org.loadfc.runtime.learn.Expansion;
import org.loadfc.runtime.learn.Fit;
import org.loadfc.runtime.learn.TrainedModel;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.series.Dependencies;
import org.loadfc.runtime.spec.ForecastSpec;
import org.loadfc.runtime.spec.ModelSpec;
import org.loadfc.runtime.spec.Project;

/**
 * Finds what is wrong with a model that parsed as JSON but may have been edited or merged badly.
 */
final class Soundness {
  private Soundness() {}

  static Optional<String> flaw(StoredModel model) {
    return missingField(model)
        .or(() -> flaw(model.spec()))
        .or(
            () ->
                Optional.ofNullable(model.calibration())
                    .filter(calibration -> !calibration.suits(model.forecast().levels()))
                    .map(unsuited -> "its margins do not suit its intervals"))
        .or(
            () ->
                Dependencies.learners(model.spec(), List.of(model.forecast().predictor())).stream()
                    .flatMap(
                        spec ->
                            misfit(
                                Expansion.of(
                                        spec,
                                        Dependencies.mainData(model.spec(), model.forecast())
                                            .step())
                                    .model(),
                                model.models())
                                .stream())
                    .findFirst());
  }

  /** Of a spec that is stored by itself. */
  static Optional<String> flaw(Project spec) {
    return missingField(spec)
        .or(
            () ->
                spec.all(ForecastSpec.class).size() == 1
                    ? Optional.empty()
                    : Optional.of("it must hold one forecast"))
        .or(() -> firstError(spec));
  }

  private static Optional<String> firstError(Project project) {
    return Checks.check(project, null).stream()
        .filter(Problem::isError)
        .map(problem -> problem.message().split(";", 2)[0])
        .findFirst();
  }

  private static Optional<String> misfit(ModelSpec spec, List<TrainedModel> models) {
    List<TrainedModel.Copy> copies =
        models.stream()
            .filter(model -> model.name().equals(spec.name()))
            .flatMap(model -> model.copies().stream())
            .toList();
    if (copies.isEmpty()) {
      return Optional.of("'" + spec.name() + "' has no trained values");
    }
    return copies.stream().flatMap(copy -> misfit(spec, copy.fit()).stream()).findFirst();
  }

  private static Optional<String> misfit(ModelSpec spec, Fit fit) {
    if (!fit.suits(spec)) {
      return Optional.of("the trained values of '" + spec.name() + "' do not suit its declaration");
    }
    return fit instanceof Fit.Fuzzy fuzzy
        ? firstError(new Project(List.of(fuzzy.system())))
        : Optional.empty();
  }

  /** JSON may leave out only what the records mark as nullable. */
  private static Optional<String> missingField(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().flatMap(item -> missingField(item).stream()).findFirst();
    }
    RecordComponent[] components = value.getClass().getRecordComponents();
    for (int index = 0; components != null && index < components.length; index++) {
      RecordComponent component = components[index];
      Object part = read(component, value);
      Optional<String> flaw =
          part != null
              ? missingField(part)
              : Optional.of("\"" + component.getName() + "\" is missing")
                  .filter(
                      text -> !component.getAnnotatedType().isAnnotationPresent(Nullable.class));
      if (flaw.isPresent()) {
        return flaw;
      }
    }
    return Optional.empty();
  }

  private static @Nullable Object read(RecordComponent component, Object record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError(component.toString(), impossible);
    }
  }
}
