package org.loadfc.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.loadfc.dsl.Diagnostic;
import org.loadfc.dsl.FuzzyCompiler;
import org.loadfc.dsl.Generation;
import org.loadfc.runtime.fleet.Fleet;
import org.loadfc.runtime.job.DataFiles;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.ForecastSpec;
import org.loadfc.runtime.spec.Project;

/** A goal that runs forecasts. Two such goals in one build share each run. */
@SuppressWarnings("NullAway.Init")
abstract class RunningMojo extends FuzzyMojo {
  private static final Pattern ERROR =
      Pattern.compile(".*: error: .*|loadfc: (internal error|out of memory).*");

  /**
   * The forecasts to run, by their names or those of their classes with the package. Default: all.
   */
  @Parameter(property = "loadfc.forecasts")
  List<String> forecasts = new ArrayList<>();

  /**
   * Other files for data blocks, as in {@code <Grid>data/2025.csv</Grid>}, from the project's
   * folder.
   */
  @Parameter Map<String, String> data = new HashMap<>();

  /** Options for the JVM that trains, such as -Xmx8g. The fast path needs none. */
  @Parameter(property = "loadfc.jvmArguments")
  List<String> jvmArguments = new ArrayList<>();

  /** Each forecast gets a folder here, named as its class, for the report and the other outputs. */
  @Parameter(defaultValue = "${project.build.directory}/loadfc")
  File reportDirectory;

  @Parameter(defaultValue = "${project.build.directory}/loadfc-status", readonly = true)
  File statusDirectory;

  @Parameter(defaultValue = "${project.basedir}", readonly = true)
  File basedir;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true)
  List<Artifact> classPath;

  /** Every forecast that the files declare. */
  final List<Job> declared(List<Path> sources) throws MojoFailureException {
    Generation generation = Generation.of(new FuzzyCompiler(), sources);
    report(generation.diagnostics().stream().filter(Diagnostic::isError).toList());
    List<Job> jobs = new ArrayList<>();
    for (Generation.Part part : generation.parts()) {
      for (ForecastSpec forecast : new Project(part.unit().own()).all(ForecastSpec.class)) {
        SortedMap<String, Path> files = new TreeMap<>();
        for (DataSpec block : DataFiles.blocks(part.unit().project(), forecast)) {
          String file = data.get(block.name());
          if (file != null) {
            files.put(block.name(), basedir.toPath().resolve(file));
          }
        }
        jobs.add(
            new Job(
                part.source(),
                part.unit().project(),
                forecast,
                Fleet.isOne(part.unit().project(), forecast)
                    ? forecast.name()
                    : part.className(forecast),
                files));
      }
    }
    return jobs;
  }

  /** Those that the parameters ask for. A name that matches nothing is a mistake. */
  final List<Job> chosen(List<Job> jobs) throws MojoFailureException {
    requireKnown(
        "forecast",
        forecasts,
        jobs.stream().flatMap(job -> Stream.of(job.forecast().name(), job.className())));
    requireKnown(
        "data block",
        data.keySet(),
        jobs.stream()
            .flatMap(job -> DataFiles.blocks(job.project(), job.forecast()).stream())
            .map(DataSpec::name));
    List<Job> chosen =
        jobs.stream()
            .filter(
                job ->
                    forecasts.isEmpty()
                        || forecasts.contains(job.forecast().name())
                        || forecasts.contains(job.className()))
            .toList();
    failOn(
        chosen.stream()
            .filter(job -> Fleet.isOne(job.project(), job.forecast()))
            .map(
                job ->
                    "'%s' of %s forecasts a fleet, which this goal does not run; use 'loadfc run' for it, and name the others in <forecasts>"
                        .formatted(job.forecast().name(), job.source()))
            .toList());
    return chosen;
  }

  private static void requireKnown(String noun, Collection<String> given, Stream<String> names)
      throws MojoFailureException {
    List<String> known = names.distinct().toList();
    failOn(
        given.stream()
            .filter(name -> !known.contains(name))
            .map(name -> "there is no " + noun + " '" + name + "'; " + Wording.suggest(name, known))
            .toList());
  }

  final ForkedRun runs() {
    return new ForkedRun(classPath, jvmArguments, statusDirectory.toPath());
  }

  /** Fails unless a model came of it. */
  final ForkedRun.Outcome train(Job job, Consumer<String> log)
      throws IOException, MojoFailureException {
    getLog().info("Running " + job.forecast().name() + " of " + job.source());
    ForkedRun.Outcome outcome =
        runs().run(job, reportDirectory.toPath().resolve(job.className()), log);
    if (!outcome.trained()) {
      failOn(errors(outcome));
      throw new MojoFailureException(
          "the training of "
              + job.forecast().name()
              + " ended with status "
              + outcome.status()
              + "; see its output above");
    }
    return outcome;
  }

  static List<String> errors(ForkedRun.Outcome outcome) {
    return outcome.lines().stream().filter(ERROR.asMatchPredicate()).toList();
  }

  /** Logs a line of the command at the level that it has there. */
  final void log(String line) {
    if (ERROR.matcher(line).matches()) {
      getLog().error(line);
    } else if (line.contains(": warning: ")) {
      getLog().warn(line);
    } else {
      getLog().info(line);
    }
  }
}
