package org.armistice.kinematics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The built-in arms, which are robot files inside the jar. */
public final class RobotModels {
  private static final List<String> NAMES = List.of("ur3", "ur3e", "ur5e", "ur10e", "panda");
  private static final Map<String, RobotModel> LOADED = new ConcurrentHashMap<>();

  private RobotModels() {}

  public static List<String> names() {
    return NAMES;
  }

  /** The model of this name, read once. */
  public static Optional<RobotModel> builtIn(String name) {
    return NAMES.contains(name)
        ? Optional.of(LOADED.computeIfAbsent(name, RobotModels::load))
        : Optional.empty();
  }

  private static RobotModel load(String name) {
    String file = "robots/" + name + ".yaml";
    try (InputStream in = Objects.requireNonNull(RobotModels.class.getResourceAsStream(file))) {
      return RobotFile.parse(file, new String(in.readAllBytes(), UTF_8));
    } catch (IOException | InvalidRobotException e) {
      throw new IllegalStateException("the jar's " + file + " is damaged", e);
    }
  }
}
