package org.armistice.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.armistice.collision.Scenery;
import org.armistice.collision.Shape;
import org.armistice.collision.Solid;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** Where each object lies at the start, and where the robots' tasks will put it. */
final class Whereabouts {
  /** How far an object may stand into what it rests on. */
  static final double SINKING = 0.003;

  private record Placement(String robot, Vec3 centre) {}

  private final Names names;
  private final OptionalDouble tableHeight;
  private final Map<String, Solid> objects = new HashMap<>();
  private final Map<String, List<Placement>> placements = new HashMap<>();

  Whereabouts(Names names, List<Solid> objects, OptionalDouble tableHeight) {
    this.names = names;
    this.tableHeight = tableHeight;
    objects.forEach(object -> this.objects.put(object.name(), object));
  }

  /** Notes where a robot's tasks put objects, which may bring them into another's reach. */
  void expect(String robot, List<Task> tasks) {
    String held = "";
    for (Task task : tasks) {
      if (task instanceof Task.Pick pick) {
        held = Spelling.folded(pick.object());
      } else if (task instanceof Task.Place place) {
        placements
            .computeIfAbsent(held, name -> new ArrayList<>())
            .add(new Placement(robot, place.xyz()));
      }
    }
  }

  Names names() {
    return names;
  }

  /** The object as it lies at the start, unless its section was refused. */
  Optional<Solid> object(String name) {
    return Optional.ofNullable(objects.get(name));
  }

  /** The object at each place where robots other than this one put it. */
  Stream<Solid> placedByOthers(String robot, Solid object) {
    return placements.getOrDefault(Spelling.folded(object.name()), List.of()).stream()
        .filter(placement -> !placement.robot().equals(robot))
        .map(Placement::centre)
        .distinct()
        .map(centre -> movedTo(object, centre));
  }

  /** The table with nothing on it. */
  Scenery table() {
    return new Scenery(tableHeight, List.of(), List.of());
  }

  /** How far a point lies under the table; negative above it. */
  double depth(Vec3 point) {
    return tableHeight.orElse(Double.NEGATIVE_INFINITY) - point.z();
  }

  /** How far a solid's lowest point lies under the table. */
  double depth(Solid solid) {
    Pose pose = solid.worldFromSolid();
    Vec3 half = solid.shape().halfExtents();
    double upright = Math.abs(pose.zAxis().z());
    double below = half.z();
    if (solid.shape() instanceof Shape.Box) {
      below =
          half.x() * Math.abs(pose.xAxis().z())
              + half.y() * Math.abs(pose.yAxis().z())
              + half.z() * upright;
    } else if (solid.shape() instanceof Shape.Cylinder) {
      below = half.x() * Math.hypot(pose.xAxis().z(), pose.yAxis().z()) + half.z() * upright;
    }
    return depth(pose.origin()) + below;
  }

  static Solid movedTo(Solid object, Vec3 centre) {
    return object.at(object.worldFromSolid().withOrigin(centre));
  }
}
