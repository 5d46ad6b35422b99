package org.loadfc.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Backtests each forecast, leaves its report, and fails the build if an expectation does not hold.
 */
@Mojo(name = "backtest", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class BacktestMojo extends RunningMojo {
  @Override
  void run(List<Path> sources) throws MojoFailureException, IOException {
    List<String> failures = new ArrayList<>();
    for (Job job : chosen(declared(sources))) {
      ForkedRun.Outcome outcome = train(job, this::log);
      Path report = outcome.model().resolveSibling("report.html");
      errors(outcome).forEach(error -> failures.add(error + "; see " + report));
    }
    failOn(failures);
  }
}
