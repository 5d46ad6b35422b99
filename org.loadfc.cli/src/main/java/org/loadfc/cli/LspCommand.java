package org.loadfc.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.loadfc.dsl.ide.lsp.FuzzyServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code loadfc lsp}. */
@Command(
    name = "lsp",
    description = "Serves an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand extends Subcommand {
  @Option(names = "--stdio", description = "Changes nothing; some editors always pass it.")
  @SuppressWarnings("UnusedVariable")
  private boolean stdio;

  @Override
  public Integer call() {
    // One stray line from a library would break the protocol.
    System.setOut(System.err);
    // The library logs what it cannot read; this leaves out its stack traces.
    System.setProperty("java.util.logging.SimpleFormatter.format", "loadfc: %5$s%n");
    boolean orderly =
        FuzzyServer.serve(
            System.in,
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
            fault -> Loadfc.failed(fault, err()));
    return orderly ? Loadfc.DONE : Loadfc.FAILED;
  }
}
