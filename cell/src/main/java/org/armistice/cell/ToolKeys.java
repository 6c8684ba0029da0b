package org.armistice.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.armistice.collision.CapsuleCover;
import org.armistice.collision.Shape;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.Vec3;

/** The keys of a tool, and what it makes of the arm that carries it. */
final class ToolKeys {
  private static final int MAX_SHAPES = 8;
  private static final int MAX_CAPSULES = 16;

  /** A tool's point and capsules, in the flange's frame. */
  record Tool(Pose flangeFromTool, List<Capsule> capsules) {

    /** What was the hand of an imported arm now only carries the tool, and may touch nothing. */
    RobotModel mountedOn(RobotModel arm) {
      List<Link> links =
          arm.links().stream()
              .map(link -> new Link(link.name(), link.frame(), false, link.capsules()))
              .toList();
      return new RobotModel(
              arm.name(), arm.joints(), links, arm.lastJointFromTip(), arm.selfPairs())
          .withTool(flangeFromTool, capsules);
    }
  }

  private static final Form<Double> SIZE = Quantity.LENGTH.between(0.001, 5, 1);
  private static final Form<Vec3> OFFSET = Quantity.triple(Quantity.LENGTH.between(-5, 5, 1));

  private static final Key<Double> LENGTH =
      Key.optional("length", SIZE, "How far the tool point is from the flange.");
  private static final Key<Double> RADIUS =
      Key.optional(
          "radius",
          Quantity.LENGTH.between(0.001, 2, 0.5),
          "The radius of a capsule that contains the tool.");

  private static final Key<Vec3> XYZ =
      Key.optional("xyz", OFFSET, Vec3.ZERO, "Where it is, in the flange's frame.");
  private static final Key<Pose> POINT =
      Key.optional(
          "point",
          Section.making(ToolKeys::pose, XYZ, SolidKeys.RPY),
          "The tool point, in the flange's frame. Its z axis points at the work.");

  private static final Key<Vec3> FROM =
      Key.required("from", OFFSET, "One end of the capsule's axis.");
  private static final Key<Vec3> TO = Key.required("to", OFFSET, "The other end.");
  private static final Key<Double> AROUND = Key.required("radius", SIZE, "The capsule's radius.");

  private static final List<Key<Function<Pose, List<Capsule>>>> KINDS = kinds();

  private static final Key<List<List<Capsule>>> SHAPES =
      Key.optional(
          "shapes",
          Section.of(Stream.<Key<?>>concat(KINDS.stream(), Stream.of(XYZ, SolidKeys.RPY)).toList())
              .then(
                  (entry, shape) ->
                      shape
                          .oneOf(KINDS)
                          .filter(kind -> shape.intact())
                          .map(kind -> kind.apply(pose(shape))))
              .list(MAX_SHAPES),
          "Boxes, cylinders, spheres and capsules that contain the tool.");

  static final Key<Tool> TOOL =
      Key.optional(
          "tool",
          Section.of(LENGTH, RADIUS, POINT, SHAPES).then(ToolKeys::tool),
          "A length and a radius, for a capsule along the flange's z axis whose tip is the tool point; or a point and shapes.");

  private ToolKeys() {}

  private static List<Key<Function<Pose, List<Capsule>>>> kinds() {
    List<Key<Function<Pose, List<Capsule>>>> kinds = new ArrayList<>();
    for (Key<Shape> key : SolidKeys.shapes(1)) {
      kinds.add(
          Key.optional(
              key.name(),
              key.form().map(shape -> pose -> CapsuleCover.of(shape, pose)),
              key.meaning()));
    }
    kinds.add(
        Key.optional(
            "capsule",
            Section.making(
                f ->
                    pose ->
                        List.of(
                            new Capsule(
                                pose.apply(f.get(FROM)), pose.apply(f.get(TO)), f.get(AROUND))),
                FROM,
                TO,
                AROUND),
            "All within a radius of a line segment."));
    return List.copyOf(kinds);
  }

  private static Pose pose(Fields fields) {
    return Pose.of(fields.get(XYZ), fields.get(SolidKeys.RPY));
  }

  private static Optional<Tool> tool(Entry entry, Fields fields) {
    boolean shaped = fields.given(POINT) || fields.given(SHAPES);
    if (shaped && (fields.given(LENGTH) || fields.given(RADIUS))) {
      return entry.refuse("takes either length and radius, or point and shapes. Remove one pair.");
    }
    for (Key<?> key : shaped ? List.of(POINT, SHAPES) : List.of(LENGTH, RADIUS)) {
      if (!fields.given(key) && !fields.refused(key)) {
        entry.report(entry.pathOf(key.name()) + " is missing. " + key.meaning());
        fields.refuse(key);
      }
    }
    if (!fields.intact()) {
      return Optional.empty();
    } else if (shaped) {
      return shaped(
          fields.entry(SHAPES),
          fields.get(POINT),
          fields.get(SHAPES).stream().flatMap(List::stream).toList());
    }
    double length = fields.get(LENGTH);
    double radius = fields.get(RADIUS);
    return Optional.of(
        new Tool(
            Pose.translation(Vec3.Z.times(length)),
            List.of(new Capsule(Vec3.ZERO, Vec3.Z.times(length - radius), radius))));
  }

  private static Optional<Tool> shaped(Entry shapes, Pose point, List<Capsule> capsules) {
    if (capsules.isEmpty()) {
      return shapes.refuse("needs at least one shape.");
    } else if (capsules.size() > MAX_CAPSULES) {
      return shapes.refuse(
          "would take "
              + capsules.size()
              + " capsules, and the limit is "
              + MAX_CAPSULES
              + ". A flat box takes up to four: use fewer of them.");
    }
    return Optional.of(new Tool(point, capsules));
  }
}
