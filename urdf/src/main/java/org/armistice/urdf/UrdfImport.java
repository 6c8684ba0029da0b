package org.armistice.urdf;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.RobotModel;

/**
 * An arm read from a URDF, with capsules that contain its collision meshes.
 *
 * @param slack one entry for each link of the model
 * @param warnings what the user should know before running this arm
 */
public record UrdfImport(RobotModel model, List<Slack> slack, List<String> warnings) {
  public static final int MAX_CAPSULES = 256;
  private static final int MAX_REMEMBERED = 64;
  private static final Map<String, UrdfImport> BY_CONTENT = new HashMap<>();

  /** How far the surface of a link's capsules stands off from the arm's meshes, in metres. */
  public record Slack(String link, int capsules, double mean, double greatest) {}

  public UrdfImport {
    slack = List.copyOf(slack);
    warnings = List.copyOf(warnings);
  }

  /**
   * Imports the chain from the root to {@code tip}, with at most one capsule for each link and one
   * more for each joint. The same files give the same model, and are fitted once in a process.
   *
   * @param packages the folder in which {@code package://X} is X; without it, the URDF's folder and
   *     those above it are searched
   */
  public static UrdfImport read(Path urdf, String tip, Optional<Path> packages)
      throws InvalidRobotException {
    MeshArm arm = UrdfChain.read(urdf, tip, packages);
    return fit(arm, arm.parts().size() + arm.joints().size());
  }

  /** The same with at most this many capsules. */
  public static UrdfImport read(Path urdf, String tip, Optional<Path> packages, int capsules)
      throws InvalidRobotException {
    MeshArm arm = UrdfChain.read(urdf, tip, packages);
    if (capsules < arm.parts().size() || capsules > MAX_CAPSULES) {
      throw new InvalidRobotException(
          "%s: %d links have shapes, so ask for %2$d to %d capsules."
              .formatted(urdf, arm.parts().size(), MAX_CAPSULES));
    }
    return fit(arm, capsules);
  }

  /** The moving joints up to {@code last} of a URDF that is no file. Errors name {@code source}. */
  public static List<Joint> jointsUpTo(String last, String source, String urdf)
      throws InvalidRobotException {
    return UrdfChain.jointsUpTo(
        last, new UrdfTree(Path.of(source), urdf.getBytes(StandardCharsets.UTF_8)));
  }

  private static UrdfImport fit(MeshArm arm, int capsules) throws InvalidRobotException {
    String key = arm.digest() + capsules;
    synchronized (BY_CONTENT) {
      if (BY_CONTENT.size() >= MAX_REMEMBERED) {
        BY_CONTENT.clear();
      }
      UrdfImport fitted = BY_CONTENT.get(key);
      if (fitted == null) {
        fitted = ArmFit.fit(arm, capsules);
        BY_CONTENT.put(key, fitted);
      }
      return fitted;
    }
  }
}
