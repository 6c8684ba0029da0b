package org.armistice.app.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.Task;
import org.armistice.coordinator.Coordinator;
import org.armistice.coordinator.RunReport;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Polyline;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;

/** Whole runs on taught paths. */
class TaughtPathsTest {
  private final List<double[]> trace = new ArrayList<>();

  private static Cell load(String... settings) throws Exception {
    Path file = Path.of("../benchmarks/cells/fixed-path/fixed-path-two-01.yaml");
    return CellLoader.load(
        file, Stream.concat(Stream.of("simulation.time_limit=60"), Stream.of(settings)).toList());
  }

  private static List<JointVector> path(Cell cell, int robot) {
    return ((Task.Follow) cell.robots().get(robot).tasks().get(0)).points();
  }

  private static Task follow(List<JointVector> points) {
    return new Task.Follow(points, 1);
  }

  private static Cell withTasks(Cell cell, List<Task> first, List<Task> second) {
    return cell.with(
        List.of(cell.robots().get(0).withTasks(first), cell.robots().get(1).withTasks(second)),
        cell.simulation());
  }

  private RunReport run(Cell cell, Consumer<Coordinator> observer) {
    return new Simulation(cell, 1, (time, q) -> trace.add(q.clone())).run(observer);
  }

  private RunReport run(Cell cell) {
    return run(cell, coordinator -> {});
  }

  private JointVector at(int row, int robot) {
    return JointVector.of(Arrays.copyOfRange(trace.get(row), 6 * robot, 6 * robot + 6));
  }

  private void assertFollowed(int robot, List<JointVector> path) {
    int passed = 0;
    double farthest = 0;
    for (int row = 1; row < trace.size(); row++) {
      JointVector q = at(row, robot);
      while (passed < path.size()
          && Polyline.distance(path.get(passed), at(row - 1, robot), q) < 0.01) {
        passed++;
      }
      farthest =
          Math.max(
              farthest,
              IntStream.range(1, path.size())
                  .mapToDouble(i -> Polyline.distance(q, path.get(i - 1), path.get(i)))
                  .min()
                  .orElseThrow());
    }
    assertThat(passed).isEqualTo(path.size());
    assertThat(farthest).isLessThan(0.005);
    assertThat(at(trace.size() - 1, robot).distanceTo(path.get(path.size() - 1))).isLessThan(0.005);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12 | fixed_path.search=complete
          14 | fixed_path.search=wall-follower
          14 | planner=mpc
          16 | simulation={loss: 0.2, delay: 0.3, clock_skew: 5}
          22 | simulation.faults=[{at: 2, crash: r2, for: 8}, {at: 11, crash: coordinator, for: 1}]
          22 | simulation.faults=[{at: 0.7, halt: r1, for: 1}, {at: 8, halt: r2, for: 1}]
          """)
  void bothKeepToTheirPathsAndFinish(double seconds, String setting) throws Exception {
    Cell cell = load(setting, "safety.sudden_stops=" + setting.contains("halt"));
    RunReport report = run(cell);
    assertThat(report.done()).isTrue();
    assertThat(report.makespan()).isLessThan(seconds);
    assertFollowed(0, path(cell, 0));
    assertFollowed(1, path(cell, 1));
  }

  @Test
  void pathsThatEndInOnePlaceAreReportedWithTheRobotsAndTheirPlaces() throws Exception {
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    ch.qos.logback.classic.Logger logger =
        (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("org.armistice.planners");
    log.start();
    logger.addAppender(log);
    Cell cell = load();
    RunReport report =
        run(
            withTasks(
                cell,
                List.of(follow(path(cell, 0).subList(0, 7))),
                List.of(follow(path(cell, 1).subList(0, 3)))));
    logger.detachAppender(log);
    assertThat(report.robots().get("r1").tasksDone()).isEqualTo(1);
    assertThat(report.robots().get("r2").blockedBy()).containsExactly("r1");
    assertThat(log.list)
        .map(ILoggingEvent::getFormattedMessage)
        .first()
        .asString()
        .matches(
            "no solution: no timing gets r2 past r1.* r2 at \\[.*% along its path.* r1 at \\[.*");
  }

  @Test
  void anIdleRobotBacksUpForAPathThatIsGivenLaterAndReturns() throws Exception {
    Cell cell = load();
    List<JointVector> in = path(cell, 0).subList(0, 7);
    int[] rounds = {0};
    Cell first = withTasks(cell, List.of(follow(in)), List.of(new Task.Wait(9)));
    RunReport report =
        run(
            first,
            coordinator -> {
              if (++rounds[0] == 80) {
                assertThatCode(
                        () -> coordinator.work().tasks().add("r2", List.of(follow(path(cell, 1)))))
                    .doesNotThrowAnyException();
              }
            });
    assertThat(report.done()).isTrue();
    assertFollowed(0, in);
    assertFollowed(1, path(cell, 1));
    assertThat(at(800, 0).distanceTo(in.get(6))).isLessThan(0.005);
    assertThat(
            IntStream.range(800, trace.size())
                .anyMatch(row -> at(row, 0).distanceTo(in.get(6)) > 0.2))
        .isTrue();
  }

  @Test
  void aPausedRobotStopsOnItsPathAndGoesOnLater() throws Exception {
    Cell cell = load();
    int[] rounds = {0};
    RunReport report =
        run(
            cell,
            coordinator ->
                List.of("r1", "r2")
                    .forEach(
                        robot -> coordinator.pause(robot, ++rounds[0] > 14 && rounds[0] < 160)));
    assertThat(at(450, 0)).isEqualTo(at(780, 0));
    assertThat(at(450, 1)).isEqualTo(at(780, 1));
    assertThat(report.done()).isTrue();
    assertFollowed(0, path(cell, 0));
    assertFollowed(1, path(cell, 1));
  }

  @Test
  void aPathOfMorePointsThanANoteHoldsIsMadeKnownInParts() throws Exception {
    Cell cell = load();
    List<JointVector> dense = Polyline.sampled(path(cell, 0), 0.015);
    RunReport report = run(withTasks(cell, List.of(follow(dense)), cell.robots().get(1).tasks()));
    assertThat(dense).hasSizeGreaterThan(600);
    assertThat(report.done()).isTrue();
    assertThat(report.makespan()).isLessThan(16);
    assertFollowed(0, path(cell, 0));
  }

  @Test
  void aPathThroughAnObstacleIsBlockedAndTheOtherRobotGoesOn() throws Exception {
    Cell clear = load();
    Vec3 tool =
        clear
            .robots()
            .get(0)
            .arm()
            .worldFromTool(path(clear, 0).get(0).towards(path(clear, 0).get(1), 0.3))
            .origin();
    RunReport report =
        run(
            load(
                "obstacles=[{name: lamp, sphere: 0.03, xyz: ["
                    + tool.x()
                    + ", "
                    + tool.y()
                    + ", "
                    + tool.z()
                    + "]}]"));
    assertThat(report.robots().get("r1").blockedBy()).containsExactly("lamp");
    assertThat(report.robots().get("r2").tasksDone()).isEqualTo(1);
  }

  @Test
  void pathsMixWithGripsWaitsAndSlowMoves() throws Exception {
    Cell cell = load("objects=[{name: cube, box: [0.05, 0.05, 0.05], xyz: [0.5, -0.4, 0.875]}]");
    List<JointVector> path = path(cell, 0);
    List<Task> tasks =
        List.of(
            follow(path.subList(0, 5)),
            new Task.Pick("cube"),
            follow(path.subList(0, 2)),
            new Task.Wait(1),
            new Task.MoveJoints(path.get(0), 0.2),
            new Task.Place(new Vec3(0.6, -0.5, 0.875)),
            new Task.MoveJoints(path.get(0)));
    RunReport report = run(withTasks(cell, tasks, cell.robots().get(1).tasks()));
    assertThat(report.done()).isTrue();
    assertFollowed(1, path(cell, 1));
  }
}
