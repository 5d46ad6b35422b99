package org.loadfc.runtime.fleet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.loadfc.runtime.data.Table;
import org.loadfc.runtime.job.DataFiles;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.series.Dependencies;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.ForecastSpec;
import org.loadfc.runtime.spec.Project;
import org.loadfc.runtime.store.FleetFile;
import org.loadfc.runtime.store.StoredModel;

/** A forecast whose target has a series for each key. */
public record Fleet(Project project, ForecastSpec forecast) {
  /** Of a spec with one forecast. */
  public static Fleet of(Project spec) {
    return new Fleet(spec, spec.all(ForecastSpec.class).get(0));
  }

  public static boolean isOne(Project project, ForecastSpec forecast) {
    return Dependencies.mainData(project, forecast).by() != null;
  }

  /** The target's block. */
  public DataSpec main() {
    return Dependencies.mainData(project, forecast);
  }

  /** The header of the target's key. */
  public String by() {
    return Objects.requireNonNull(main().by());
  }

  /** The blocks with the columns that are used, the target's first. */
  public List<DataSpec> blocks() {
    return DataFiles.used(project, forecast);
  }

  /** The ordinary project of one series. */
  public Project forKey(String key) {
    return withData(project, data -> data.forKey(key));
  }

  /** Only what the forecast reads, and its files without their folders. */
  public Project portable() {
    return withData(
        Dependencies.extract(project, forecast),
        data -> data.withFile(data.file().substring(data.file().lastIndexOf('/') + 1)));
  }

  /** What is stored with the models: it remembers how the shared files were written. */
  public Project stored(Map<String, Table> shared) {
    return withData(
        new Fleet(project, forecast.live()).portable(),
        data ->
            shared.containsKey(data.name())
                ? data.withDetected(shared.get(data.name()).detected())
                : data);
  }

  /** Refuses a model that is not this fleet's for its key, as after a bad merge. */
  public StoredModel model(FleetFile.Entry entry) {
    StoredModel model = entry.model();
    UnaryOperator<DataSpec> bare = data -> data.withFile("").withDetected(null);
    if (!withData(model.spec(), bare).equals(withData(forKey(entry.key()), bare))) {
      throw new Refusal(
          entry.file(),
          entry.number(),
          "this model belongs to another series or another fleet; restore the file, or train again"
              + " with 'loadfc run'");
    }
    return model;
  }

  private static Project withData(Project project, UnaryOperator<DataSpec> change) {
    return new Project(
        project.declarations().stream()
            .map(
                declaration ->
                    declaration instanceof DataSpec data ? change.apply(data) : declaration)
            .toList());
  }
}
