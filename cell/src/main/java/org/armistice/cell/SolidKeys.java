package org.armistice.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armistice.collision.Face;
import org.armistice.collision.MovingObstacle;
import org.armistice.collision.Shape;
import org.armistice.collision.Solid;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** The keys of an obstacle or an object, and those of a pose, which a robot's base shares. */
final class SolidKeys {
  static final int MAX_SOLIDS = 10_000;

  static final Form<Double> COORDINATE = Quantity.LENGTH.between(-1000, 1000, 100);
  static final Form<Vec3> POINT = Quantity.triple(COORDINATE);
  static final Form<Double> ANGLE = Quantity.ANGLE.between(-100, 100, 12.6);

  static final Key<String> NAME = Key.required("name", Names.FORM, "A name of its own.");
  static final Key<Vec3> RPY =
      Key.optional(
          "rpy",
          Quantity.triple(ANGLE),
          Vec3.ZERO,
          "Roll, pitch and yaw about the fixed axes, as in URDF.");
  private static final Key<Vec3> XYZ =
      Key.required("xyz", POINT, "Where its centre is: [x, y, z].");

  private static final Key<Vec3> XYZ_OR_PATH =
      Key.optional("xyz", POINT, "Where its centre is, unless it has a path: [x, y, z].");
  private static final int MAX_WAYPOINTS = 10_000;
  static final Key<List<MovingObstacle.Waypoint>> PATH =
      Key.optional(
          "path",
          Quantity.tuple(
                  List.of(Quantity.TIME.between(0, 1e7, 1e7), COORDINATE, COORDINATE, COORDINATE))
              .map(
                  row ->
                      new MovingObstacle.Waypoint(
                          row.get(0), new Vec3(row.get(1), row.get(2), row.get(3))))
              .list(MAX_WAYPOINTS)
              .stating("minItems", 1)
              .then(SolidKeys::rising),
          "Rows of [t, x, y, z] for its centre, joined by straight lines.");

  private static final Key<Face> GRIP =
      Key.optional(
          "grip",
          Form.choice(Face.class),
          Face.TOP,
          "The face, in its own frame, on whose centre a tool grips it.");

  static final SolidKeys OBSTACLE = new SolidKeys(20, List.of(XYZ_OR_PATH, PATH));
  static final SolidKeys OBJECT = new SolidKeys(3, List.of(XYZ, GRIP));

  private final List<Key<Shape>> shapes;
  private final Form<Fields> form;

  /** The keys of the shapes, for things that are seldom larger than so many metres. */
  static List<Key<Shape>> shapes(double usualSize) {
    Form<Double> size = Quantity.LENGTH.between(0.0001, 1000, usualSize);
    Key<Double> radius = Key.required("radius", size, "The cylinder's radius.");
    Key<Double> length = Key.required("length", size, "The cylinder's length along z.");
    Form<Shape> cylinder =
        Section.making(f -> new Shape.Cylinder(f.get(radius), f.get(length)), radius, length);
    return List.of(
        Key.optional(
            "box", Quantity.triple(size).map(Shape.Box::new), "A box with these edge lengths."),
        Key.optional("cylinder", cylinder, "A cylinder along z."),
        Key.optional("sphere", size.map(Shape.Sphere::new), "A ball of this radius."));
  }

  private SolidKeys(double usualSize, List<Key<?>> more) {
    shapes = shapes(usualSize);
    List<Key<?>> keys = new ArrayList<>(List.of(NAME, RPY));
    keys.addAll(shapes);
    keys.addAll(more);
    form =
        Section.of(keys)
            .stating(
                "oneOf",
                shapes.stream().map(shape -> Map.of("required", List.of(shape.name()))).toList());
  }

  private static Optional<List<MovingObstacle.Waypoint>> rising(
      Entry entry, List<MovingObstacle.Waypoint> path) {
    for (int k = 1; k < path.size(); k++) {
      if (path.get(k).time() <= path.get(k - 1).time()) {
        return entry.refuse(
            "must have rising times, and row " + (k + 1) + " is not later than the one before.");
      }
    }
    return path.isEmpty()
        ? entry.refuse("needs at least one row of [t, x, y, z].")
        : Optional.of(path);
  }

  Form<Fields> form() {
    return form;
  }

  /** Makes the solid of one section, and declares its name even if the rest is refused. */
  Optional<Solid> solid(Fields fields, Names names) {
    Optional<String> name = names.declare(fields, NAME);
    Optional<Shape> shape = fields.oneOf(shapes);
    if (name.isEmpty() || shape.isEmpty() || !fields.intact()) {
      return Optional.empty();
    }
    Optional<Vec3> centre =
        fields.find(PATH).map(path -> path.get(0).centre()).or(() -> fields.find(XYZ));
    if (centre.isEmpty()) {
      fields.entry().report(fields.entry().pathOf("xyz") + " is missing. " + XYZ_OR_PATH.meaning());
    }
    return centre.map(
        xyz -> new Solid(name.get(), shape.get(), Pose.of(xyz, fields.get(RPY)), fields.get(GRIP)));
  }
}
