package org.loadfc.cli;

import java.nio.file.Path;
import java.util.List;
import org.loadfc.dsl.printing.SpecPrinter;
import org.loadfc.runtime.learn.Transcript;
import org.loadfc.runtime.store.FileSet;
import org.loadfc.runtime.store.ModelFile;
import org.loadfc.runtime.store.StoredModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code loadfc convert}. */
@Command(
    name = "convert",
    description =
        "Writes a trained model.json as a .fuzzy file that forecasts alike without training.")
@SuppressWarnings("NullAway.Init")
final class ConvertCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FROM", description = "A model.json.")
  private Path from;

  @Parameters(index = "1", paramLabel = "TO", description = "The .fuzzy file to write.")
  private Path to;

  @Override
  public Integer call() {
    if (!to.toString().endsWith(".fuzzy")) {
      throw wrongUsage("the extension of '" + to + "' names no format; use .fuzzy");
    }
    StoredModel model = ModelFile.read(from);
    FileSet.replace(
        to,
        SpecPrinter.print(
            Transcript.of(model.spec(), model.forecast(), model.models()), heading(model)));
    err().println("Wrote " + to);
    return Loadfc.DONE;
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
