package org.armistice.benchmarks.solver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** For JMH: each operation solves the next recorded problem, or loads and solves the next QP. */
@State(Scope.Thread)
public class WarmSolves {
  private final List<BooleanSupplier> problems = new ArrayList<>();
  private final List<BooleanSupplier> qps = new ArrayList<>();
  private int next;

  @Setup
  public void record() throws IOException {
    for (Rerun rerun : SolverBenchmark.record(true)) {
      rerun.episode.requests().forEach(request -> problems.add(() -> rerun.solver.solve(request)));
      rerun.qps.forEach(qp -> qps.add(() -> rerun.solve(qp)));
    }
  }

  @Benchmark
  public boolean problem() {
    next = (next + 1) % problems.size();
    return problems.get(next).getAsBoolean();
  }

  @Benchmark
  public boolean qp() {
    next = (next + 1) % qps.size();
    return qps.get(next).getAsBoolean();
  }
}
