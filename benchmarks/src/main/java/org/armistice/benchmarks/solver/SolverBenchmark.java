package org.armistice.benchmarks.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.armistice.app.Logging;
import org.armistice.benchmarks.Benchmark;
import org.armistice.benchmarks.Options;
import org.armistice.benchmarks.Suites;
import org.armistice.benchmarks.Table;
import org.slf4j.event.Level;

/**
 * The solver beside IPOPT, ojAlgo and DAQP, on the problems of simulated runs.
 *
 * <p>{@code --daqp LIBRARY} adds DAQP, {@code --export FILE} writes the QPs, and {@code --ipopt
 * NAME=VALUE,…} changes IPOPT's settings.
 */
public final class SolverBenchmark implements Benchmark {
  private static final List<String> SUITES =
      List.of("four-ur3", "two-panda", "eight-ur5e", "obstacles", "paper", "traps");

  /** So many solves bring the JIT to its final code. */
  private static final int WARM_UP = 15_000;

  /** The QPs that ojAlgo, which is slow, is given in a quick and in a full run. */
  private static final int FEW_QPS = 30;

  private static final int MANY_QPS = 300;

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    IpoptSettings settings = IpoptSettings.with(options.value("--ipopt").orElse(""));
    Optional<Path> daqp = options.value("--daqp").map(Path::of);
    daqp.ifPresent(DaqpPeer::load);
    List<Rerun> reruns = record(options.quick());
    if (options.value("--export").isPresent()) {
      QpExport.write(reruns, Path.of(options.value("--export").get()));
    }
    int problems = reruns.stream().mapToInt(Rerun::problems).sum();
    for (int solves = 0; solves < WARM_UP; solves += problems) {
      reruns.forEach(Rerun::solveProblems);
      reruns.forEach(Rerun::solveQps);
    }

    Map<String, Object> figures = new LinkedHashMap<>();
    long bytes = reruns.stream().mapToLong(rerun -> Stopwatch.bytesOf(rerun::solveProblems)).sum();
    figures.put("bytes_per_solve", (double) bytes / problems);
    compareProblems(reruns, options.quick() ? 3 : 1, settings, figures);
    compareQps(reruns, options.quick() ? FEW_QPS : MANY_QPS, daqp.isPresent(), figures);
    return figures;
  }

  /** The first cell of three suites, or up to two cells of each. */
  static List<Rerun> record(boolean quick) throws IOException {
    Logging.show(Level.ERROR);
    List<Rerun> reruns = new ArrayList<>();
    for (String suite : quick ? SUITES.subList(0, 3) : SUITES) {
      for (int i = 0; i < Math.min(quick ? 1 : 2, Suites.files(suite).size()); i++) {
        reruns.addAll(Rerun.of(Episode.of(Episode.cell(suite, i))));
      }
    }
    return reruns;
  }

  private static void compareProblems(
      List<Rerun> reruns, int everyNthRobot, IpoptSettings settings, Map<String, Object> figures) {
    Comparison all = new Comparison();
    Comparison crowded = new Comparison();
    for (int i = 0; i < reruns.size(); i += everyNthRobot) {
      reruns.get(i).compareWithIpopt(settings, all, crowded);
    }
    Table times = Comparison.table("Whole problems");
    all.addTo(times, "Armistice", "IPOPT (MUMPS)");
    crowded.addTo(times, "Armistice, obstructed only", "IPOPT, obstructed only");
    times.print();
    Table costs = new Table("Cost over IPOPT's", "p1", "p10", "Median", "p90", "p99");
    all.addRatiosTo(costs, "All");
    crowded.addRatiosTo(costs, "Obstructed only");
    costs.print();
    figures.put("times_faster_than_ipopt", all.timesFaster());
    figures.put("cost_over_ipopt", all.costRatio(0.5));
    figures.put("cost_over_ipopt_obstructed", crowded.costRatio(0.5));
  }

  private static void compareQps(
      List<Rerun> reruns, int forOjAlgo, boolean withDaqp, Map<String, Object> figures) {
    int every = Math.max(1, reruns.stream().mapToInt(rerun -> rerun.qps.size()).sum() / forOjAlgo);
    Table table = Comparison.table("QPs");
    compare(reruns, OjAlgoPeer::new, 2 * every + 1);
    Comparison ojAlgo = compare(reruns, OjAlgoPeer::new, every);
    ojAlgo.addTo(table, "Armistice", "ojAlgo");
    figures.put("times_faster_than_ojalgo", ojAlgo.timesFaster());
    if (withDaqp) {
      compare(reruns, DaqpPeer::new, 1);
      Comparison daqp = compare(reruns, DaqpPeer::new, 1);
      daqp.addTo(table, "Armistice", "DAQP");
      figures.put("times_faster_than_daqp", daqp.timesFaster());
    }
    table.print();
  }

  /** Each peer goes through this twice, and the first time only warms it up. */
  private static Comparison compare(List<Rerun> reruns, Supplier<QpPeer> peer, int every) {
    Comparison comparison = new Comparison();
    reruns.forEach(rerun -> rerun.compareWith(peer.get(), every, comparison));
    return comparison;
  }
}
