package org.loadfc.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** loadfc beside jfuzzylite on one thread, in JVMs with no other options than those named here. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class PeerBenchmark {
  /** {@link Speed} fills it in. */
  @Param("system.fll")
  public String file;

  private Contest contest;
  private int next;

  @Setup
  public void start() throws IOException {
    contest = new Contest(Path.of(file));
    contest.requireAgreement();
  }

  private double[] nextRow() {
    next = next + 1 == contest.rows.length ? 0 : next + 1;
    return contest.rows[next];
  }

  @Benchmark
  public double peer() {
    return contest.peer(nextRow());
  }

  @Benchmark
  public double[] row() {
    return contest.system.evaluate(nextRow());
  }

  /** All the rows, from {@code double} columns to new {@code double} columns. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
  public double[][] batch() {
    return contest.system.evaluate(contest.columns);
  }

  @Benchmark
  public double[][] batchWithoutVectorApi() {
    return contest.system.evaluate(contest.columns);
  }
}
