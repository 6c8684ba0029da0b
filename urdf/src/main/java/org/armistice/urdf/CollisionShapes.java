package org.armistice.urdf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Vec3;

/** Turns the {@code <collision>} elements of a URDF into triangles, finding the mesh files. */
final class CollisionShapes {
  private static final int MAX_MESH_MEBIBYTES = 128;
  private static final double MAX_METRES = 50;
  private static final String PACKAGE = "package://";

  private final Path folder;
  private final Optional<Path> packages;
  private long triangles;

  CollisionShapes(Path urdf, Optional<Path> packages) {
    folder = urdf.toAbsolutePath().resolveSibling("");
    this.packages = packages;
  }

  /** All of a link's collision shapes in the link's frame, if it has any. */
  Optional<Mesh> of(XmlElement link) throws InvalidRobotException {
    List<Mesh> parts = new ArrayList<>();
    for (XmlElement collision : link.children("collision")) {
      List<XmlElement> shapes = collision.child("geometry").children();
      if (shapes.size() != 1) {
        throw collision.error("<geometry> needs one <box>, <cylinder>, <sphere> or <mesh>.");
      }
      Mesh part = shape(shapes.get(0)).mapped(UrdfTree.origin(collision));
      triangles += part.triangles();
      if (triangles > Mesh.MAX_TRIANGLES) {
        throw collision.error(
            "the robot has over " + Mesh.MAX_TRIANGLES + " triangles. Use coarser meshes.");
      }
      if (!(part.radius() <= MAX_METRES)) {
        throw collision.error(
            ("this shape of %s reaches over %.0f m. If it is drawn in millimetres, give its <mesh>"
                    + " scale=\"0.001 0.001 0.001\".")
                .formatted(link.attribute("name"), MAX_METRES));
      }
      parts.add(part);
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(Mesh.union(parts));
  }

  private Mesh shape(XmlElement shape) throws InvalidRobotException {
    return switch (shape.tag()) {
      case "box" -> Primitives.box(shape.vector("size"));
      case "cylinder" -> Primitives.cylinder(shape.number("radius"), shape.number("length"));
      case "sphere" -> Primitives.sphere(shape.number("radius"));
      case "mesh" -> mesh(shape).mapped(Mesh.scaling(shape.vector("scale", new Vec3(1, 1, 1))));
      default ->
          throw shape.error(
              "<" + shape.tag() + "> is not a URDF shape. Use a box, cylinder, sphere or mesh.");
    };
  }

  private Mesh mesh(XmlElement mesh) throws InvalidRobotException {
    String name = mesh.attribute("filename");
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (!List.of("stl", "obj", "dae").contains(extension)) {
      throw mesh.error(name + " is not STL, OBJ or COLLADA (.dae). Convert it to one of these.");
    }
    Path file;
    try {
      file = locate(mesh, name);
    } catch (InvalidPathException e) {
      throw mesh.error("\"" + name + "\" is not a file name.");
    }
    byte[] content = read(file, MAX_MESH_MEBIBYTES);
    return switch (extension) {
      case "stl" -> StlFormat.parse(file, content);
      case "obj" -> ObjFormat.parse(file, content);
      default -> ColladaFormat.parse(file, content);
    };
  }

  private Path locate(XmlElement mesh, String name) throws InvalidRobotException {
    if (name.startsWith(PACKAGE)) {
      return inPackage(mesh, name.substring(PACKAGE.length()));
    }
    String path = name.replaceFirst("^file://", "");
    if (path.contains("://")) {
      throw mesh.error(name + " is not a local file. Copy it beside the URDF and name it there.");
    }
    Path file = folder.resolve(path);
    if (!Files.isRegularFile(file)) {
      throw mesh.error(
          "the collision mesh %s is missing. Put it there, or correct the filename."
              .formatted(file));
    }
    return file;
  }

  /** With no folder of packages given, the URDF's own folder and each one above it is tried. */
  private Path inPackage(XmlElement mesh, String path) throws InvalidRobotException {
    Stream<Path> roots =
        packages.isPresent()
            ? packages.stream()
            : Stream.iterate(folder.normalize(), Objects::nonNull, Path::getParent);
    Optional<Path> file = roots.map(r -> r.resolve(path)).filter(Files::isRegularFile).findFirst();
    String where =
        packages.map(root -> "there is no " + root.resolve(path)).orElse("it is not near the URDF");
    return file.orElseThrow(
        () ->
            mesh.error(
                ("the collision mesh %s is missing: %s. Set \"packages\" (--packages) to the folder"
                        + " that holds \"%s\".")
                    .formatted(PACKAGE + path, where, path.split("/", -1)[0])));
  }

  /** The bytes of an ordinary file of bounded size. */
  static byte[] read(Path file, int maxMebibytes) throws InvalidRobotException {
    if (!Files.isRegularFile(file)) {
      throw new InvalidRobotException(file + ": there is no such file.");
    }
    try {
      if (Files.size(file) > (long) maxMebibytes << 20) {
        throw new InvalidRobotException(file + ": is over the limit of " + maxMebibytes + " MiB.");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new InvalidRobotException(file + ": cannot be read. Check its permissions.", e);
    }
  }
}
