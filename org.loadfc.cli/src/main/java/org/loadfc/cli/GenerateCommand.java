package org.loadfc.cli;

import java.nio.file.Path;
import java.util.List;
import org.loadfc.dsl.FuzzyCompiler;
import org.loadfc.dsl.Generation;
import org.loadfc.dsl.generator.GeneratedFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code loadfc generate}. */
@Command(
    name = "generate",
    description = "Writes a Java class for each forecast and each plain fuzzy system.")
@SuppressWarnings("NullAway.Init")
final class GenerateCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The .fuzzy files.")
  private List<Path> files;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The root of the Java sources.")
  private Path out;

  @Override
  public Integer call() {
    Generation generation = Generation.of(new FuzzyCompiler(), files);
    generation.diagnostics().forEach(err()::println);
    if (generation.failed()) {
      return Loadfc.FAILED;
    }
    GeneratedFolder folder = new GeneratedFolder(out);
    folder.update(generation.files()).removed().forEach(file -> err().println("Removed " + file));
    generation.files().forEach(file -> out().println(out.resolve(file.path())));
    if (generation.files().isEmpty()) {
      err().println("There is no forecast and no plain fuzzy system, so nothing was generated");
    }
    return Loadfc.DONE;
  }
}
