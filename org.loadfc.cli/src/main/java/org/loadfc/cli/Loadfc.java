package org.loadfc.cli;

import java.io.PrintWriter;
import java.time.ZoneId;
import org.loadfc.runtime.fuzzy.fast.Instructions;
import org.loadfc.runtime.problem.Place;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.Period;
import org.loadfc.runtime.spec.Span;
import org.loadfc.runtime.store.Product;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command with its subcommands. Exit status: 0 done, 1 failed, 2 wrong usage. */
@Command(
    name = "loadfc",
    description = "Forecasts electric load with fuzzy rules.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Loadfc.Version.class,
    usageHelpWidth = 100,
    subcommands = {
      InspectCommand.class,
      InitCommand.class,
      RunCommand.class,
      ForecastCommand.class,
      ExplainCommand.class,
      CheckCommand.class,
      FormatCommand.class,
      EvalCommand.class,
      ConvertCommand.class,
      GenerateCommand.class,
      LspCommand.class
    })
public final class Loadfc {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int WRONG_USAGE = 2;

  private Loadfc() {}

  static CommandLine commands() {
    return new CommandLine(new Loadfc());
  }

  /** Runs one command line, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line =
        commands()
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .registerConverter(Span.class, FlagValues::step)
            .registerConverter(ZoneId.class, FlagValues::zone)
            .registerConverter(Period.Dates.class, FlagValues::period)
            .setParameterExceptionHandler((wrong, given) -> wrongUsage(wrong, err))
            .setExecutionExceptionHandler((thrown, command, parsed) -> failed(thrown, err));
    int status;
    try {
      status = line.execute(args);
    } catch (OutOfMemoryError full) {
      err.println("loadfc: out of memory; use less data, or allow more with LOADFC_OPTS=-Xmx8g");
      status = FAILED;
    } catch (StackOverflowError deep) {
      status = failed(deep, err);
    }
    if (out.checkError()) {
      err.println("loadfc: standard output could not be written to the end");
      status = FAILED;
    }
    err.flush();
    return status;
  }

  private static int wrongUsage(ParameterException wrong, PrintWriter err) {
    String name = wrong.getCommandLine().getCommandSpec().qualifiedName();
    err.println(name + ": " + wrong.getMessage());
    if (wrong.getCommandLine().getSubcommands().isEmpty()) {
      UnmatchedArgumentException.printSuggestions(wrong, err);
      err.println("See '" + name + " --help'.");
    } else {
      wrong.getCommandLine().usage(err);
    }
    return WRONG_USAGE;
  }

  static int failed(Throwable thrown, PrintWriter err) {
    if (thrown instanceof Refusal refusal) {
      Problem problem = refusal.problem();
      err.println(
          (problem.place() instanceof Place.InFile file ? file : "loadfc")
              + ": error: "
              + problem.message());
    } else if (System.getenv("LOADFC_DEBUG") != null) {
      thrown.printStackTrace(err);
    } else {
      err.println(
          "loadfc: internal error ("
              + thrown
              + "); please report it, with the output that LOADFC_DEBUG=1 gives");
    }
    return FAILED;
  }

  /** The release, and how the fast path runs here. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String path =
          switch (Instructions.best()) {
            case VECTOR -> "Vector API";
            case LOOPS -> "plain loops";
            case REFERENCE -> "off, as this processor has no fused multiply-add";
          };
      return new String[] {
        "loadfc " + Product.version(),
        "Java " + Runtime.version().feature() + ", fast path: " + path
      };
    }
  }
}
