package org.armistice.app.driven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.armistice.app.simulation.Planners;
import org.armistice.app.simulation.Simulation;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;
import org.armistice.cell.Robot;
import org.armistice.coordinator.RunReport;
import org.armistice.drivers.Controller;
import org.armistice.drivers.ControllerDriver;
import org.armistice.drivers.Driver;
import org.armistice.drivers.Plant;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.Message;

/** A cell on the virtual clock, whose robots have real drivers and stand-ins for controllers. */
abstract class Rig {
  /** Two arms whose ways cross, each with something to pick and place. */
  private static final String TWO_ARMS =
      """
      version: 1
      table: {height: 0}
      simulation: {time_limit: 40}
      objects:
      - {name: o1, box: [0.035, 0.035, 0.035], xyz: [0.3, 0.18, 0.0175]}
      - {name: o2, box: [0.035, 0.035, 0.035], xyz: [0.4, 0.3, 0.0175]}
      robots:
      - name: r1
        model: %1$s
        tool: {length: 0.12, radius: 0.03}
        limits: {velocity: 3, acceleration: 3}
        home: [2.4214, -0.8573, 1.3413, -2.0548, -1.5708, 0]
        tasks: [{pick: o1}, {place: [0, 0.35, 0.0175]}]
      - name: r2
        model: %1$s
        base: {xyz: [0.744, 0, 0]}
        tool: {length: 0.12, radius: 0.03}
        limits: {velocity: 3, acceleration: 3}
        home: [0.1857, -0.6409, 0.9294, -1.8593, -1.5708, 0]
        tasks: [{pick: o2}, {place: [0.744, 0.35, 0.0175]}]
      """;

  final Cell cell;
  final List<double[]> rows = new ArrayList<>();
  final Map<String, ControllerDriver> drivers = new LinkedHashMap<>();

  /** Each robot's changes of mode, and where its tool was at each change of its gripper. */
  final Map<String, List<Message.Telemetry.Mode>> modes = new HashMap<>();

  final Map<String, List<Vec3>> grips = new HashMap<>();
  double now;

  Rig(Cell cell) {
    this.cell = cell;
  }

  static Cell twoArms(Path folder, String model, List<String> settings)
      throws IOException, InvalidCellException {
    return CellLoader.load(
        Files.writeString(folder.resolve("two.yaml"), TWO_ARMS.formatted(model)), settings);
  }

  abstract Controller controller(Robot robot) throws IOException;

  /** Lets the stand-ins catch up with {@link #now}. */
  abstract void advance();

  abstract boolean holds(String robot);

  RunReport run() throws IOException {
    connect();
    return new Simulation(
            cell, 1, (time, q) -> {}, robot -> Planners.of(cell, robot), robot -> watched(robot))
        .run();
  }

  /** Runs the drivers alone for a while, and returns what hinders the first. */
  Optional<String> hindranceAfter(double seconds) throws IOException {
    connect();
    for (double end = now + seconds; now < end; now += 0.002) {
      advance();
      drivers.values().forEach(driver -> driver.exchange(now));
    }
    return drivers.values().iterator().next().hindrance();
  }

  private void connect() throws IOException {
    for (Robot robot : cell.robots()) {
      if (!drivers.containsKey(robot.name())) {
        drivers.put(
            robot.name(), new ControllerDriver(robot, cell.safety(), controller(robot), false));
      }
    }
  }

  /** The plant's calls are the only way to learn the virtual time. */
  private Driver watched(Robot robot) {
    Driver driver = drivers.get(robot.name());
    List<Message.Telemetry.Mode> seen =
        modes.computeIfAbsent(robot.name(), name -> new ArrayList<>());
    List<Vec3> gripped = grips.computeIfAbsent(robot.name(), name -> new ArrayList<>());
    DoubleConsumer observe =
        time -> {
          now = time;
          advance();
          if (seen.isEmpty() || seen.get(seen.size() - 1) != driver.mode(time)) {
            seen.add(driver.mode(time));
          }
          if (holds(robot.name()) == (gripped.size() % 2 == 0)) {
            gripped.add(robot.arm().worldFromTool(driver.position(time)).origin());
          }
        };
    return (Driver)
        Proxy.newProxyInstance(
            Driver.class.getClassLoader(),
            new Class<?>[] {Driver.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("exchange")) {
                observe.accept((Double) arguments[0]);
              }
              return method.invoke(driver, arguments);
            });
  }

  /** How often a robot has left its plan. */
  long stops(String robot) {
    return modes.get(robot).stream().skip(1).filter(Message.Telemetry.Mode.BRAKING::equals).count();
  }

  /** The greatest acceleration of any joint in the stand-ins' trace. */
  double peakAcceleration() {
    double peak = 0;
    for (int k = 2; k < rows.size(); k++) {
      for (int j = 0; j < rows.get(k).length; j++) {
        peak =
            Math.max(peak, Math.abs(rows.get(k)[j] - 2 * rows.get(k - 1)[j] + rows.get(k - 2)[j]));
      }
    }
    return peak / (Plant.TRACE_STEP * Plant.TRACE_STEP);
  }

  /** Each gripper of the two arms must have closed on its object, and opened at its place. */
  void assertGrips() {
    Map<String, List<Vec3>> wanted =
        Map.of(
            "r1", List.of(new Vec3(0.3, 0.18, 0.035), new Vec3(0, 0.35, 0.035)),
            "r2", List.of(new Vec3(0.4, 0.3, 0.035), new Vec3(0.744, 0.35, 0.035)));
    wanted.forEach(
        (robot, points) ->
            assertThat(grips.get(robot))
                .zipSatisfy(
                    points, (tool, point) -> assertThat(tool.distanceTo(point)).isLessThan(0.002)));
  }
}
