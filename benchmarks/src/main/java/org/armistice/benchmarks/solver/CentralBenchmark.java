package org.armistice.benchmarks.solver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.armistice.app.Logging;
import org.armistice.benchmarks.Benchmark;
import org.armistice.benchmarks.Options;
import org.armistice.benchmarks.Suites;
import org.armistice.benchmarks.Table;
import org.armistice.cell.Cell;
import org.armistice.coordinator.RunReport;
import org.armistice.mpc.solver.Request;
import org.slf4j.event.Level;

/**
 * One central MPC beside the distributed one: Table I of Gafur et al., and the same for 2 and 8
 * arms with makespans.
 */
public final class CentralBenchmark implements Benchmark {
  private static final String GATE_OFF = "safety.gate=false";
  private static final String PUBLISHED = "mpc.preset=paper";

  /** So many rounds are solved again before any is timed. */
  private static final int WARM_UP = 1000;

  /** The runs of one cell both ways. */
  private record Pair(
      Cell centralCell,
      CentralMpc central,
      RunReport centralRun,
      double centralGap,
      List<Rerun> robots,
      RunReport distributedRun,
      double distributedGap) {}

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    Logging.show(Level.ERROR);
    Map<String, Object> figures = new LinkedHashMap<>();
    Table table =
        new Table(
            "Formulation",
            "Suite",
            "Arms",
            "MPC",
            "Done",
            "Makespan (s)",
            "Least gap (mm)",
            "Mean solve (ms)");
    List<String> suites =
        options
            .value("--suite")
            .map(List::of)
            .orElse(
                options.quick()
                    ? List.of("paper")
                    : List.of("two-panda", "paper", "four-ur3", "eight-ur5e"));
    for (boolean published : List.of(false, true)) {
      for (String suite : suites) {
        List<Pair> pairs = new ArrayList<>();
        int cells = Math.min(options.quick() ? 1 : published ? 1 : 3, Suites.files(suite).size());
        for (int i = 0; i < cells; i++) {
          pairs.add(runBothWays(suite, i, published));
        }
        warmUp(pairs);
        addRows(table, published ? "published" : "default", suite, pairs);
      }
    }
    table.print();
    tableOne(runBothWays("paper", 0, true), !options.quick(), figures);
    return figures;
  }

  private static Pair runBothWays(String suite, int index, boolean published) throws IOException {
    Cell centralCell =
        published
            ? Episode.cell(suite, index, GATE_OFF, PUBLISHED)
            : Episode.cell(suite, index, GATE_OFF);
    CentralMpc central = new CentralMpc(centralCell);
    LeastGap centralGap = new LeastGap(centralCell);
    RunReport centralRun = central.run(centralGap);
    Cell cell = published ? centralCell : Episode.cell(suite, index);
    List<Episode> episodes = Episode.blank(cell);
    LeastGap gap = new LeastGap(cell);
    RunReport run = Episode.record(episodes, gap);
    return new Pair(
        centralCell,
        central,
        centralRun,
        centralGap.metres(),
        Rerun.of(episodes),
        run,
        gap.metres());
  }

  private static void warmUp(List<Pair> pairs) {
    int rounds = pairs.stream().mapToInt(pair -> pair.central().rounds.size()).sum();
    for (int solved = 0; solved < WARM_UP; solved += Math.max(1, rounds)) {
      for (Pair pair : pairs) {
        pair.central().rounds.forEach(pair.central()::solve);
        pair.robots().forEach(Rerun::solveProblems);
      }
    }
  }

  /** Makespans are over the cells that were done both ways. */
  private static void addRows(Table table, String formulation, String suite, List<Pair> pairs) {
    List<Pair> done =
        pairs.stream()
            .filter(pair -> pair.centralRun().done() && pair.distributedRun().done())
            .toList();
    int arms = pairs.get(0).centralCell().robots().size();
    for (boolean central : List.of(true, false)) {
      Function<Pair, RunReport> run = central ? Pair::centralRun : Pair::distributedRun;
      ToDoubleFunction<Pair> millis =
          pair ->
              central
                  ? millis(pair).getAverage()
                  : pair.robots().stream()
                      .mapToDouble(robot -> millis(robot).getAverage())
                      .max()
                      .orElseThrow();
      table.row(
          formulation,
          suite,
          arms,
          central ? "central" : "distributed",
          pairs.stream().map(run).filter(RunReport::done).count() + " of " + pairs.size(),
          done.stream().map(run).mapToDouble(RunReport::makespan).average().orElse(Double.NaN),
          1e3
              * pairs.stream()
                  .mapToDouble(central ? Pair::centralGap : Pair::distributedGap)
                  .min()
                  .orElseThrow(),
          pairs.stream().mapToDouble(millis).average().orElseThrow());
    }
  }

  private static void tableOne(Pair pair, boolean withIpopt, Map<String, Object> figures) {
    Table table = new Table("Solver", "MPC", "Min (ms)", "Max (ms)", "Mean (ms)", "Failed");
    warmUp(List.of(pair));
    double central = addRow(table, "Armistice", "central", millis(pair), 0);
    double slowest = 0;
    for (Rerun robot : pair.robots()) {
      slowest =
          Math.max(
              slowest, addRow(table, "Armistice", robot.episode.robot().name(), millis(robot), 0));
    }
    figures.put("central_over_slowest_robot", central / slowest);
    if (withIpopt) {
      IpoptSettings settings = IpoptSettings.usual();
      central = addRow(table, "central", ipopt(pair, settings));
      slowest = 0;
      for (Rerun robot : pair.robots()) {
        Comparison comparison = new Comparison();
        robot.compareWithIpopt(settings, comparison, new Comparison());
        slowest =
            Math.max(slowest, addRow(table, robot.episode.robot().name(), comparison.theirs()));
      }
      figures.put("central_over_slowest_robot_with_ipopt", central / slowest);
    }
    table.print();
  }

  private static List<Answer> ipopt(Pair pair, IpoptSettings settings) {
    CentralProblem problem = new CentralProblem(pair.centralCell(), Margins.FAR);
    IpoptPeer peer = new IpoptPeer(problem, settings);
    List<Answer> answers = new ArrayList<>();
    for (Map<String, Request> round : pair.central().rounds) {
      problem.prepare(round);
      answers.add(
          peer.solve(pair.central().solve(round) ? pair.central().solution() : problem.guess()));
    }
    return answers;
  }

  private static double addRow(Table table, String name, List<Answer> answers) {
    long failed = answers.stream().filter(answer -> !answer.solved()).count();
    return addRow(
        table,
        "IPOPT",
        name,
        answers.stream().mapToDouble(answer -> answer.micros() / 1e3).summaryStatistics(),
        failed);
  }

  private static double addRow(
      Table table, String solver, String name, DoubleSummaryStatistics millis, long failed) {
    table.row(solver, name, millis.getMin(), millis.getMax(), millis.getAverage(), failed);
    return millis.getAverage();
  }

  private static DoubleSummaryStatistics millis(Pair pair) {
    return millis(pair.central().rounds, pair.central()::solve);
  }

  private static DoubleSummaryStatistics millis(Rerun robot) {
    return millis(robot.episode.requests(), robot.solver::solve);
  }

  private static <T> DoubleSummaryStatistics millis(List<T> problems, Consumer<T> solver) {

    DoubleSummaryStatistics millis = new DoubleSummaryStatistics();
    for (T problem : problems) {
      Stopwatch watch = Stopwatch.started();
      solver.accept(problem);
      millis.accept(watch.stop() / 1e3);
    }
    return millis;
  }
}
