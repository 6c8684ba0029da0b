package org.armistice.app;

import java.io.Closeable;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.armistice.cell.Cell;
import org.armistice.cell.DriverSettings;
import org.armistice.cell.Robot;
import org.armistice.cell.SafetySettings;
import org.armistice.drivers.Controller;
import org.armistice.drivers.ControllerDriver;
import org.armistice.drivers.Driver;
import org.armistice.drivers.ros2.Ros2Controller;
import org.armistice.drivers.ros2.Topics;
import org.armistice.drivers.ur.TcpLine;
import org.armistice.drivers.ur.UrController;
import org.jspecify.annotations.Nullable;

/** Makes each robot's driver as the cell file chooses it, and owns what the drivers share. */
final class Hardware implements Closeable {
  private static final String ROS2_JAR = "armistice-ros2.jar";

  private final Map<String, Driver> drivers = new HashMap<>();
  private final Map<String, String> told = new HashMap<>();
  private @Nullable Topics topics;

  /** Real arms must stand at home, unless the run is {@code resumed}. */
  Hardware(Cell cell, long run, boolean resumed) throws IOException {
    for (Robot robot : cell.robots()) {
      drivers.put(
          robot.name(),
          robot.driver().isPresent()
              ? new ControllerDriver(
                  robot, cell.safety(), controller(robot, cell.safety()), resumed)
              : Driver.simulated(cell, robot, run));
    }
  }

  Driver driver(Robot robot) {
    return Objects.requireNonNull(drivers.get(robot.name()));
  }

  /** Says what has newly come to hinder a real arm. */
  void tellHindrances(Consumer<String> user) {
    drivers.forEach(
        (robot, driver) -> {
          String hindrance =
              driver instanceof ControllerDriver real ? real.hindrance().orElse("") : "";
          if (!hindrance.equals(told.put(robot, hindrance)) && !hindrance.isEmpty()) {
            user.accept(robot + " cannot move: " + hindrance + ".");
          }
        });
  }

  private Controller controller(Robot robot, SafetySettings safety) throws IOException {
    if (robot.driver().orElseThrow() instanceof DriverSettings.Ur ur) {
      try {
        return new UrController(robot, safety, TcpLine.to(ur), Hardware::now);
      } catch (UnknownHostException unknown) {
        throw new IOException(robot.name() + ": the host " + ur.host() + " is not known.", unknown);
      }
    }
    if (topics == null) {
      topics = loadTopics();
    }
    return new Ros2Controller(robot, safety, topics, Hardware::now);
  }

  /** The clock that the plant's station reads. */
  private static double now() {
    return System.nanoTime() * 1e-9;
  }

  /** The ROS 2 libraries are in a jar of their own, beside the main one. */
  private static Topics loadTopics() throws IOException {
    Path jar;
    try {
      jar =
          Path.of(Hardware.class.getProtectionDomain().getCodeSource().getLocation().toURI())
              .resolveSibling(ROS2_JAR);
    } catch (URISyntaxException failure) {
      throw new IOException("Armistice cannot find its own jar.", failure);
    }
    ClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, Hardware.class.getClassLoader());
    // The libraries look for their XML parser and their native code through this thread's loader.
    Thread.currentThread().setContextClassLoader(loader);
    return ServiceLoader.load(Topics.class, loader)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "A ros2 driver needs "
                        + jar
                        + ". Build it with: mvn -q -Pros2 -pl ros2 -am -DskipTests package"));
  }

  @Override
  public void close() {
    if (topics != null) {
      topics.close();
    }
  }
}
