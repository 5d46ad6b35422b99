package org.loadfc.dsl.ui.wizard;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.loadfc.cli.Loadfc;
import org.loadfc.dsl.ui.Places;

/** {@code loadfc init}, in this JVM, so that the wizards write just what the command writes. */
final class Init {
  private Init() {}

  /** Writes the model, and returns what is worth knowing about the data; often nothing. */
  static String write(Path data, IFile model, List<String> flags) throws CoreException {
    List<String> line = new ArrayList<>(List.of("init"));
    line.add("--out=" + Places.path(model).orElseThrow());
    line.addAll(flags);
    line.addAll(List.of("--", data.toString()));
    StringWriter err = new StringWriter();
    int status =
        Loadfc.run(
            new PrintWriter(new StringWriter()), new PrintWriter(err), line.toArray(String[]::new));
    String said = err.toString().replace(data.toString(), String.valueOf(data.getFileName()));
    if (status != 0) {
      String refusal =
          said.lines().filter(text -> text.contains(": error: ")).findFirst().orElse(said);
      throw new CoreException(
          Status.error(
              refusal
                  .lines()
                  .findFirst()
                  .orElse("")
                  .replaceFirst("^loadfc( init)?: (error: )?", "")
                  .replace(": error: ", ": ")));
    }
    model.refreshLocal(IResource.DEPTH_ZERO, null);
    return said.strip();
  }
}
