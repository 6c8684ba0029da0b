package org.armistice.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.armistice.benchmarks.carry.CarryBenchmark;
import org.armistice.benchmarks.faults.FaultsBenchmark;
import org.armistice.benchmarks.faults.PaperBenchmark;
import org.armistice.benchmarks.faults.SweepBenchmark;
import org.armistice.benchmarks.jobs.JobsBenchmark;
import org.armistice.benchmarks.jobs.ShiftBenchmark;
import org.armistice.benchmarks.mobile.MobileBenchmark;
import org.armistice.benchmarks.planners.FabricsBenchmark;
import org.armistice.benchmarks.planners.FixedPathBenchmark;
import org.armistice.benchmarks.planners.PlannersBenchmark;
import org.armistice.benchmarks.solver.CentralBenchmark;
import org.armistice.benchmarks.solver.KernelsBenchmark;
import org.armistice.benchmarks.solver.SolverBenchmark;

/** Runs the benchmark that the first argument names. */
public final class Main {
  private Main() {}

  private static Map<String, Supplier<Benchmark>> benchmarks() {
    Map<String, Supplier<Benchmark>> byName = new TreeMap<>();
    byName.put("jobs", JobsBenchmark::new);
    byName.put("mobile", MobileBenchmark::new);
    byName.put("shift", ShiftBenchmark::new);
    byName.put("faults", FaultsBenchmark::new);
    byName.put("paper", PaperBenchmark::new);
    byName.put("sweep", SweepBenchmark::new);
    byName.put("cycle", CycleBenchmark::new);
    byName.put("scale", ScaleBenchmark::new);
    byName.put("solver", SolverBenchmark::new);
    byName.put("central", CentralBenchmark::new);
    byName.put("kernels", KernelsBenchmark::new);
    byName.put("carry", CarryBenchmark::new);
    byName.put("fixed-path", FixedPathBenchmark::new);
    byName.put("fabrics", FabricsBenchmark::new);
    byName.put("planners", PlannersBenchmark::new);
    return byName;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Supplier<Benchmark> chosen = arguments.length == 0 ? null : benchmarks().get(arguments[0]);
    if (chosen == null) {
      System.err.println("Usage: benchmarks/run NAME [--quick]");
      System.err.println("NAME is one of: " + String.join(", ", benchmarks().keySet()));
      System.exit(2);
      return;
    }
    Options options = new Options(List.of(arguments).subList(1, arguments.length));
    System.out.println(new ObjectMapper().writeValueAsString(chosen.get().run(options)));
  }
}
