package org.armistice.benchmarks.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** Draws cell files: two to four arms round a small patch, with objects and at times a post. */
final class Scenes {
  private static final int ATTEMPTS = 200;
  private static final double PATCH = 0.14;
  private static final String UR =
      "tool: {length: 0.12, radius: 0.03}, home: [%.3f, -1.65, 1.62, -1.54, -1.57, 0]";
  private static final List<Model> MODELS =
      List.of(
          new Model("ur3", 0.44, UR),
          new Model("ur3e", 0.44, UR),
          new Model("ur5e", 0.62, UR),
          new Model("panda", 0.55, "home: [%.3f, -0.3, 0, -2.2, 0, 1.9, 0.8]"));

  /** A model, how far from the middle it stands, and its keys but for the first joint's home. */
  private record Model(String name, double distance, String keys) {}

  private Scenes() {}

  /** The text of a valid cell. Draws that the loader refuses are thrown away. */
  static String draw(String name, SplittableRandom random) {
    for (int attempt = 1; ; attempt++) {
      String text = anyCell(name, random);
      try {
        CellLoader.parse(name, text, List.of());
        return text;
      } catch (InvalidCellException invalid) {
        if (attempt == ATTEMPTS) {
          throw new IllegalStateException(
              "no valid scene was drawn: " + invalid.problems(), invalid);
        }
      }
    }
  }

  private static String anyCell(String name, SplittableRandom random) {
    int count = 2 + random.nextInt(3);
    List<String> objects = new ArrayList<>();
    List<String> robots = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Model model = MODELS.get(random.nextInt(MODELS.size()));
      double bearing = 2 * Math.PI * (i + random.nextDouble(-0.08, 0.08)) / count;
      double distance = model.distance() + random.nextDouble(0.06);
      Pose base = Pose.of(onTable(bearing, distance), Vec3.Z.times(bearing + Math.PI));
      robots.add(
          text(
              "{name: r%d, model: %s, base: {xyz: %s, rpy: [0, 0, %.4f]}, limits: {velocity: %.2f, acceleration: %.2f}, %s, tasks: [%s, {move: home}]}",
              i + 1,
              model.name(),
              xyz(base.origin(), 0),
              base.yaw(),
              random.nextDouble(1.5, 2.1),
              random.nextDouble(3, 9),
              text(model.keys(), random.nextDouble(1.2, 2.2)),
              errand(base, objects, random)));
    }
    List<String> obstacles = new ArrayList<>();
    if (random.nextInt(3) == 0) {
      obstacles.add(
          text(
              "{name: post, cylinder: {radius: 0.025, length: 0.3}, xyz: %s}",
              xyz(onTable(Math.PI / count, random.nextDouble(0.3, 0.45)), 0.15)));
    }
    return text(
            "version: 1%nname: %s%nclearance: %.3f%ngrip_time: 0.3%ntable: {height: 0}%n",
            name, random.nextDouble(0.005, 0.03))
        + list("obstacles", obstacles)
        + list("objects", objects)
        + list("robots", robots);
  }

  /** A visit to the patch: to fetch an object from it, to bring one to it, or to wait there. */
  private static String errand(Pose base, List<String> objects, SplittableRandom random) {
    Vec3 shared = onTable(random.nextDouble(2 * Math.PI), PATCH * Math.sqrt(random.nextDouble()));
    Vec3 own = base.apply(onTable(random.nextDouble(1.7, 2.3), 0.35));
    if (random.nextInt(3) == 0) {
      return text("{move: {xyz: %s}}, {wait: 0.4}", xyz(shared, random.nextDouble(0.08, 0.2)));
    }
    boolean fetches = random.nextInt(3) > 0;
    double height = random.nextDouble(0.02, 0.05);
    String object = "o" + (objects.size() + 1);
    objects.add(
        text(
            "{name: %s, box: [0.03, %.3f, %.4f], xyz: %s, rpy: [0, 0, %.2f]}",
            object,
            random.nextDouble(0.03, 0.08),
            height,
            xyz(fetches ? shared : own, height / 2),
            random.nextDouble(Math.PI)));
    return text("{pick: %s}, {place: %s}", object, xyz(fetches ? own : shared, height / 2));
  }

  private static Vec3 onTable(double bearing, double distance) {
    return new Vec3(distance * Math.cos(bearing), distance * Math.sin(bearing), 0);
  }

  private static String xyz(Vec3 point, double height) {
    return text("[%.4f, %.4f, %.4f]", point.x(), point.y(), height);
  }

  private static String list(String key, List<String> items) {
    return items.isEmpty() ? "" : key + ":\n- " + String.join("\n- ", items) + "\n";
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
