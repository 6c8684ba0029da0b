package org.armistice.cell;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.RobotFile;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.RobotModels;
import org.armistice.urdf.UrdfImport;

/** The three keys that can give a robot its model: a built-in name, a URDF or a robot file. */
final class ModelKeys {

  /** Makes a model. Its paths are relative to the cell file. */
  interface Source {
    RobotModel load(Path cellFile) throws InvalidRobotException;
  }

  private static final Form<Path> PATH = new Form<Path>(Map.of("type", "string"), ModelKeys::path);

  private static final Key<Path> FILE =
      Key.required("file", PATH, "The URDF, relative to the cell file.");
  private static final Key<String> TIP =
      Key.optional("tip", Form.TEXT, "tool0", "The link that is the flange or the tool point.");
  private static final Key<Path> PACKAGES =
      Key.optional(
          "packages",
          PATH,
          "The folder in which package://X is X. By default the URDF's folder, or one above it.");

  static final Key<Source> MODEL =
      Key.optional(
          "model",
          Form.word(RobotModels.names())
              .<Source>map(name -> cellFile -> RobotModels.builtIn(name).orElseThrow()),
          "The kind of arm: " + String.join(", ", RobotModels.names()) + ".");
  static final Key<Source> URDF =
      Key.optional(
          "urdf",
          Section.making(ModelKeys::urdf, FILE, TIP, PACKAGES),
          "In place of model: any arm, imported from its URDF at each start.");
  static final Key<Source> ROBOT_FILE =
      Key.optional(
          "robot_file",
          PATH.<Source>map(file -> cellFile -> RobotFile.read(cellFile.resolveSibling(file))),
          "In place of model: a file from armistice import, relative to the cell file.");

  private static final List<Key<Source>> CHOICES = List.of(MODEL, URDF, ROBOT_FILE);

  private ModelKeys() {}

  /** A robot's form, with the demand for exactly one of these keys in its schema. */
  static Form<Fields> demandedBy(Form<Fields> robot) {
    return robot.stating(
        "oneOf", CHOICES.stream().map(key -> Map.of("required", List.of(key.name()))).toList());
  }

  /** The model without the cell's tool. */
  static Optional<RobotModel> model(Fields robot, Path cellFile) {
    Optional<Source> source = robot.oneOf(CHOICES);
    if (source.isEmpty() || robot.entry().problems().full()) {
      return Optional.empty();
    }
    try {
      return Optional.of(source.get().load(cellFile));
    } catch (InvalidRobotException e) {
      return robot
          .entry(robot.given(URDF) ? URDF : ROBOT_FILE)
          .refuse("cannot be used: " + e.getMessage());
    }
  }

  private static Source urdf(Fields urdf) {
    return cellFile ->
        UrdfImport.read(
                cellFile.resolveSibling(urdf.get(FILE)),
                urdf.get(TIP),
                urdf.find(PACKAGES).map(cellFile::resolveSibling))
            .model();
  }

  private static Optional<Path> path(Entry entry) {
    try {
      return entry.text().map(Path::of).or(() -> entry.expected("a path"));
    } catch (InvalidPathException e) {
      return entry.expected("a path");
    }
  }
}
