package org.armistice.benchmarks.mobile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.armistice.benchmarks.Benchmark;
import org.armistice.benchmarks.Options;
import org.armistice.benchmarks.Suites;
import org.armistice.benchmarks.Table;
import org.armistice.cell.Cell;
import org.armistice.coordinator.RunReport;

/**
 * The suite of mobile robots with and without deadlines and faults, and the paper's experiments.
 *
 * <p>{@code --draws N} adds N random circles of each size, and {@code --plots DIR} writes the
 * experiments' plots.
 */
public final class MobileBenchmark implements Benchmark {
  private static final List<String> BAD_NETWORK =
      List.of("simulation.loss=0.2", "simulation.delay=0.3");
  private static final int[] SIZES = {2, 3, 6, 12};

  /** Runs with a dead robot never finish, so they are cut short well after the deadlines. */
  private static final String CUT_SHORT = "simulation.time_limit=60";

  private record Scene(String name, String text) {}

  private record Condition(String name, boolean deadlines, boolean badNetwork, boolean crash) {}

  private static final List<Condition> CONDITIONS =
      List.of(
          new Condition("deadlines", true, false, false),
          new Condition("no deadlines", false, false, false),
          new Condition("deadlines, bad network", true, true, false),
          new Condition("deadlines, crash", true, false, true),
          new Condition("deadlines, bad network, crash", true, true, true),
          new Condition("no deadlines, bad network, crash", false, true, true));

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    List<Scene> scenes = new ArrayList<>();
    for (Path file : Suites.files("mobile")) {
      if (!options.quick() || !file.toString().endsWith("-12.yaml")) {
        scenes.add(new Scene(file.getFileName().toString(), Files.readString(file)));
      }
    }
    int draws = options.value("--draws").map(Integer::parseInt).orElse(0);
    IntStream.range(0, draws * SIZES.length)
        .forEach(draw -> scenes.add(circle(SIZES[draw % SIZES.length], draw)));
    Map<String, Object> figures = new LinkedHashMap<>();
    Table table =
        new Table(
            "Condition",
            "Runs safe",
            "Free goals reached",
            "In time",
            "Mean makespan (s)",
            "x solo",
            "Rejected (%)",
            "Planner (ms)");
    CONDITIONS.forEach(
        condition -> figures.put(condition.name(), measure(condition, scenes, table)));
    table.print();
    figures.put("experiments", experiments(options.value("--plots").map(Path::of)));
    return figures;
  }

  private static Map<String, Object> measure(Condition condition, List<Scene> scenes, Table table) {
    int safe = 0;
    int free = 0;
    int reached = 0;
    int inTime = 0;
    DoubleSummaryStatistics makespans = new DoubleSummaryStatistics();
    DoubleSummaryStatistics overSolo = new DoubleSummaryStatistics();
    List<RunReport.RobotReport> reports = new ArrayList<>();
    for (int seed = 0; seed < scenes.size(); seed++) {
      int robots =
          Suites.parse(scenes.get(seed).name(), scenes.get(seed).text(), List.of()).robots().size();
      int dead = condition.crash() ? new SplittableRandom(seed).nextInt(robots) : -1;
      Outing outing = new Outing(under(condition, scenes.get(seed), dead), seed);
      int[] due =
          IntStream.range(0, robots)
              .filter(robot -> dead < 0 || (robot != dead && outing.isGoalFree(robot, dead)))
              .toArray();
      safe += outing.isSafe() ? 1 : 0;
      free += due.length;
      reached +=
          (int) Arrays.stream(due).filter(robot -> Double.isFinite(outing.arrival(robot))).count();
      inTime +=
          (int)
              Arrays.stream(due)
                  .filter(robot -> outing.arrival(robot) < outing.lastTask(robot).by())
                  .count();
      Arrays.stream(due)
          .mapToDouble(outing::arrival)
          .max()
          .ifPresent(
              makespan -> {
                makespans.accept(makespan);
                overSolo.accept(
                    makespan
                        / Arrays.stream(due).mapToDouble(outing::soloTime).max().orElseThrow());
              });
      reports.addAll(outing.report.robots().values());
    }
    table.row(
        condition.name(),
        safe + " of " + scenes.size(),
        reached + " of " + free,
        condition.deadlines() ? inTime : "",
        makespans.getAverage(),
        overSolo.getAverage(),
        100.0
            * reports.stream().mapToInt(RunReport.RobotReport::rejected).sum()
            / reports.stream().mapToInt(RunReport.RobotReport::proposals).sum(),
        reports.stream().mapToDouble(report -> report.solveMs().mean()).average().orElseThrow());
    return Map.of(
        "unsafe",
        scenes.size() - safe,
        "unreached",
        free - reached,
        "late",
        reached - inTime,
        "over_solo",
        overSolo.getAverage());
  }

  private static Cell under(Condition condition, Scene scene, int dead) {
    List<String> settings = new ArrayList<>(condition.badNetwork() ? BAD_NETWORK : List.of());
    if (dead >= 0) {
      settings.addAll(
          List.of("simulation.faults=[{at: 6, crash: m" + (dead + 1) + "}]", CUT_SHORT));
    }
    return Suites.parse(
        scene.name(),
        condition.deadlines() ? scene.text() : scene.text().replaceAll("(?m)^ *by: .*$", ""),
        settings);
  }

  /** Robots round a circle of 3 m, each bound for the opposite point, as in the suite. */
  private static Scene circle(int robots, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text =
        new StringBuilder("version: 1\nclearance: 0.1\nsimulation: {time_limit: 150}\nrobots:\n");
    for (int i = 0; i < robots; i++) {
      double angle = 2 * Math.PI * i / robots + random.nextDouble(-0.1, 0.1);
      double x = 3 * Math.cos(angle);
      double y = 3 * Math.sin(angle);
      text.append(
          String.format(
              Locale.ROOT,
              "- name: m%d%n  model: diff-drive%n  radius: 0.15%n  home: [%f, %f, %f]%n  tasks:%n  - drive:%n      xy: [%f, %f]%n      by: 45%n",
              i + 1,
              x,
              y,
              angle + Math.PI + random.nextDouble(-1, 1),
              -x,
              -y));
    }
    return new Scene("circle-" + seed, text.toString());
  }

  private static Map<String, Object> experiments(Optional<Path> plots) throws IOException {
    Experiments.Planned global = Experiments.global();
    Outing local = Experiments.local();
    double globalDistance = global.outing().leastGap() + 0.3;
    double localDistance = local.leastGap() + 0.3;
    Table table =
        new Table("Experiment", "δ (m)", "Least distance (m)", "First robot off its line (m)");
    table.row(
        "global level",
        3.0,
        globalDistance,
        Experiments.deviation(global.outing(), 0, global.routes().get(0), 0));
    table.row(
        "local level",
        0.4,
        localDistance,
        Experiments.deviation(local, 1, Experiments.PATHS.get(1), 0));
    table.print();
    if (plots.isPresent()) {
      Files.createDirectories(plots.get());
      Files.writeString(
          plots.get().resolve("mobile-global.svg"),
          ExperimentPlot.of(global.outing(), global.routes(), 3));
      Files.writeString(
          plots.get().resolve("mobile-local.svg"),
          ExperimentPlot.of(local, Experiments.PATHS, 0.4));
    }
    return Map.of("global_least_distance", globalDistance, "local_least_distance", localDistance);
  }
}
