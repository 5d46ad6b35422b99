package org.loadfc.cli;

import java.nio.file.Path;
import org.loadfc.runtime.store.FileSet;
import picocli.AutoComplete;

/** Writes the script that completes commands and flags in Bash and Zsh. The build runs it. */
public final class Completion {
  private Completion() {}

  /** Takes the file to write. */
  public static void main(String[] args) {
    FileSet.replace(Path.of(args[0]), AutoComplete.bash("loadfc", Loadfc.commands()));
  }
}
