package org.loadfc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.printing.SpecPrinter;
import org.loadfc.runtime.exchange.Exported;
import org.loadfc.runtime.exchange.Format;
import org.loadfc.runtime.fleet.Fleet;
import org.loadfc.runtime.learn.Transcript;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Project;
import org.loadfc.runtime.store.FileSet;
import org.loadfc.runtime.store.FleetFile;
import org.loadfc.runtime.store.FleetReader;
import org.loadfc.runtime.store.ModelFile;
import org.loadfc.runtime.store.StoredModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code loadfc convert}. */
@Command(
    name = "convert",
    description =
        "Converts a fuzzy system between .fuzzy, .fis, .fcl and .fll, or writes a trained"
            + " model.json as one of them.")
@SuppressWarnings("NullAway.Init")
final class ConvertCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FROM",
      description = "A .fuzzy, .fis, .fcl or .fll file, a model.json, or a fleet's models.jsonl.")
  private Path from;

  @Parameters(
      index = "1",
      paramLabel = "TO",
      description = "The file to write; its extension names the format.")
  private Path to;

  @Option(
      names = "--system",
      paramLabel = "NAME",
      description = "Which system, if there are several.")
  private @Nullable String name;

  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description =
          "Whose FCL to write: fuzzylite (the default) or jfuzzylogic. Or matlab, to sum the"
              + " centroids of a .fis file as MATLAB does.")
  private @Nullable String dialect;

  @Option(
      names = "--key",
      paramLabel = "KEY",
      description = "Which series of a fleet. TO may then also be a model.json.")
  private @Nullable String key;

  @Override
  public Integer call() {
    boolean fleet = endsWith(from, ".jsonl") || FleetFile.isOne(from);
    if (fleet != (key != null)) {
      throw wrongUsage(
          fleet
              ? "these are the models of a fleet; choose a series with --key KEY"
              : "--key picks a series of a fleet's models.jsonl; remove it");
    }
    boolean extract = fleet && endsWith(to, ".json");
    Optional<Format> target = extract ? Optional.empty() : target();
    boolean trained = fleet || endsWith(from, ".json");
    if (!trained && !endsWith(from, ".fuzzy") && Format.of(from).isEmpty()) {
      throw wrongUsage(
          "the extension of '" + from + "' names no format; use .fuzzy, .fis, .fcl, .fll or .json");
    } else if (target.isEmpty() && endsWith(from, ".fuzzy")) {
      throw wrongUsage("both files are .fuzzy; use 'loadfc format' to lay one out");
    } else if (from.toAbsolutePath().normalize().equals(to.toAbsolutePath().normalize())) {
      throw wrongUsage("'" + to + "' would replace its own source; choose another name");
    }
    Optional<String> text =
        extract
            ? Optional.of(ModelFile.text(model()))
            : trained
                ? fromModel(target)
                : SystemSource.read(from, SystemSource.asMatlab(from, dialect), err())
                    .flatMap(source -> fromSystems(source, target));
    if (text.isEmpty()) {
      return Loadfc.FAILED;
    }
    FileSet.replace(to, text.get());
    err().println("Wrote " + to);
    return Loadfc.DONE;
  }

  /** Empty for .fuzzy. */
  private Optional<Format> target() {
    Optional<Format> format = Format.of(to);
    if (format.isEmpty() && !endsWith(to, ".fuzzy")) {
      throw wrongUsage(
          "the extension of '" + to + "' names no format; use .fuzzy, .fis, .fcl or .fll");
    } else if (dialect == null || SystemSource.asMatlab(from, dialect)) {
      return format;
    } else if (!format.equals(Optional.of(Format.FCL))) {
      throw wrongUsage(
          "--dialect is for writing .fcl files, or takes matlab for reading a .fis file; change or"
              + " remove it");
    }
    return switch (dialect.toLowerCase(Locale.ROOT)) {
      case "fuzzylite" -> format;
      case "jfuzzylogic" -> Optional.of(Format.JFUZZYLOGIC_FCL);
      default ->
          throw wrongUsage(
              "there is no dialect '" + dialect + "'; choose fuzzylite or jfuzzylogic");
    };
  }

  private static boolean endsWith(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private Optional<String> fromSystems(SystemSource source, Optional<Format> target) {
    if (target.isPresent()) {
      return export(source, name, target.get());
    }
    List<String> comment = new ArrayList<>(List.of("Converted from " + from.getFileName() + "."));
    comment.addAll(source.descriptions());
    return Optional.of(
        SpecPrinter.print(
            name == null ? source.project() : new Project(List.of(system(source.project(), name))),
            comment));
  }

  private StoredModel model() {
    if (key == null) {
      return ModelFile.read(from);
    }
    try (FleetReader models = new FleetReader(from)) {
      return Fleet.of(models.spec()).model(models.find(key));
    }
  }

  private Optional<String> fromModel(Optional<Format> target) {
    if (target.isEmpty() && name != null) {
      throw wrongUsage("a trained model is written to .fuzzy as a whole; remove --system");
    }
    StoredModel model = model();
    Project written = Transcript.of(model.spec(), model.forecast(), model.models());
    if (target.isEmpty()) {
      return Optional.of(SpecPrinter.print(written, heading(model)));
    }
    String chosen = name;
    if (chosen == null
        && model.forecast().predictor() instanceof Expr.Forecast forecast
        && systems(written).stream().anyMatch(system -> system.name().equals(forecast.model()))) {
      chosen = forecast.model();
    }
    return export(
        new SystemSource(written, List.of(), problems -> print(problems, from)),
        chosen,
        target.get());
  }

  /** Empty after an error, which only the source can place. */
  private Optional<String> export(SystemSource source, @Nullable String chosen, Format format) {
    FuzzySpec system = system(source.project(), chosen);
    try {
      Exported exported = Exported.of(system, format);
      source.print(exported.warnings());
      return Optional.of(exported.text());
    } catch (Refusal refusal) {
      source.print(List.of(refusal.problem()));
      return Optional.empty();
    }
  }

  private FuzzySpec system(Project project, @Nullable String chosen) {
    if (systems(project).isEmpty()) {
      throw new Refusal(
          from,
          0,
          "there is no fuzzy system here, and the other formats hold nothing else; convert to"
              + " .fuzzy, or choose another file");
    }
    return choose(systems(project), chosen, "fuzzy system", "--system NAME");
  }

  /** One that only hands its days on to others has no rules to write. */
  private static List<FuzzySpec> systems(Project project) {
    return project.all(FuzzySpec.class).stream().filter(system -> system.uses().isEmpty()).toList();
  }

  private static List<String> heading(StoredModel model) {
    return List.of(
        model.forecast().name()
            + " as it was trained on "
            + model.provenance().trained()
            + ". It learns nothing more.",
        "A test within those dates flatters it"
            + (model.forecast().intervals().isEmpty()
                ? "."
                : ", and makes its intervals too narrow."));
  }
}
