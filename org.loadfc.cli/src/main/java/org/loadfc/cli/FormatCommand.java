package org.loadfc.cli;

import java.nio.file.Path;
import java.util.List;
import org.loadfc.dsl.Formatted;
import org.loadfc.dsl.FuzzyCompiler;
import org.loadfc.runtime.store.FileSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code loadfc format}. */
@Command(name = "format", description = "Rewrites .fuzzy files in the one canonical layout.")
@SuppressWarnings("NullAway.Init")
final class FormatCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The .fuzzy files.")
  private List<Path> files;

  @Option(
      names = "--check",
      description = "Change nothing; list the files that would change, and fail if there are any.")
  private boolean check;

  @Override
  public Integer call() {
    FuzzyCompiler compiler = new FuzzyCompiler();
    boolean sound = true;
    for (Path file : files) {
      Formatted formatted = compiler.format(file);
      formatted.diagnostics().forEach(err()::println);
      sound &= formatted.text().isPresent() && settle(file, formatted.text().get());
    }
    return sound ? Loadfc.DONE : Loadfc.FAILED;
  }

  /** Tells whether the file now has the canonical text. */
  private boolean settle(Path file, String text) {
    if (FileSet.holds(file, text)) {
      return true;
    } else if (check) {
      out().println(file + ": not formatted; run 'loadfc format' on it");
      return false;
    }
    FileSet.replace(file, text);
    out().println(file + ": formatted");
    return true;
  }
}
