package org.armistice.cell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.armistice.collision.MovingObstacle;
import org.armistice.collision.Scenery;
import org.armistice.collision.Solid;

/** The keys at the top of a cell file, and the cell that they make. */
final class CellKeys {
  private static final Key<Integer> VERSION =
      Key.required("version", Form.whole(1, 1), "The version of the cell format, which is 1.");
  private static final Key<String> NAME =
      Key.optional("name", Form.TEXT, "What reports call the cell. By default the file's name.");
  private static final Key<Double> CLEARANCE =
      Key.optional(
          "clearance",
          Quantity.LENGTH.between(0, 5, 0.5),
          0.01,
          "The least distance between a robot, with its load, and any other robot or obstacle.");
  private static final Key<Double> GRIP_TIME =
      Key.optional(
          "grip_time",
          Quantity.TIME.between(0.01, 600, 20),
          0.3,
          "How long the tool holds still to grip or release.");
  private static final Key<Double> HEIGHT =
      Key.required("height", Quantity.LENGTH.between(-1000, 1000, 10), "The z of the table's top.");
  private static final Key<Double> TABLE =
      Key.optional(
          "table",
          Section.making(f -> f.get(HEIGHT), HEIGHT),
          "A horizontal plane that nothing may pass.");
  private static final Key<List<Form.Item<Fields>>> OBSTACLES =
      Key.optional(
          "obstacles",
          SolidKeys.OBSTACLE.form().items(SolidKeys.MAX_SOLIDS),
          List.of(),
          "Things that robots keep clear of.");
  private static final Key<List<Form.Item<Fields>>> OBJECTS =
      Key.optional(
          "objects",
          SolidKeys.OBJECT.form().items(SolidKeys.MAX_SOLIDS),
          List.of(),
          "Things to pick and place, where they lie at the start.");
  private static final Key<List<Form.Item<Fields>>> ROBOTS =
      Key.required(
          "robots",
          RobotKeys.FORM
              .items(RobotKeys.MAX_ROBOTS)
              .stating("minItems", 1)
              .then(
                  (entry, robots) ->
                      robots.isEmpty()
                          ? entry.refuse("needs at least one robot.")
                          : Optional.of(robots)),
          "The robots, each with a name, a model and a home.");

  private static final Key<List<Form.Item<Job>>> JOBS =
      Key.optional(
          "jobs",
          JobCheck.FORM.items(TaskKeys.MAX_TASKS),
          List.of(),
          "Objects to move, each by whichever robot suits.");

  static final Form<Fields> FORM =
      Section.of(
          VERSION,
          NAME,
          RobotKeys.PLANNER,
          CLEARANCE,
          GRIP_TIME,
          TABLE,
          OBSTACLES,
          OBJECTS,
          ROBOTS,
          JOBS,
          SettingKeys.MPC,
          PlannerKeys.FIXED_PATH,
          PlannerKeys.FABRICS,
          SettingKeys.SAFETY,
          SettingKeys.SIMULATION,
          CarryKeys.CARRY);

  private CellKeys() {}

  /**
   * Checks all that could be read against the rest, and makes the cell.
   *
   * @param stem the cell's name if it gives none
   */
  static Cell cell(Fields fields, String stem, Path file) throws InvalidCellException {
    OptionalDouble table =
        fields.find(TABLE).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    Names objectNames = new Names("an object");
    Names robotNames = new Names("a robot");
    Names obstacleNames = new Names("an obstacle");
    List<Solid> obstacles = new ArrayList<>();
    List<MovingObstacle> moving = new ArrayList<>();
    for (Fields section : sections(fields, OBSTACLES, obstacleNames)) {
      SolidKeys.OBSTACLE
          .solid(section, obstacleNames)
          .ifPresent(
              solid ->
                  section
                      .find(SolidKeys.PATH)
                      .ifPresentOrElse(
                          path -> moving.add(new MovingObstacle(solid, path)),
                          () -> obstacles.add(solid)));
    }
    List<Form.Item<Solid>> objects = solids(fields, OBJECTS, SolidKeys.OBJECT, objectNames);
    List<RobotKeys.Draft> drafts =
        sections(fields, ROBOTS, robotNames).stream()
            .map(robot -> RobotKeys.draft(robot, robotNames, file))
            .toList();
    SimulationSettings simulation =
        fields
            .find(SettingKeys.SIMULATION)
            .map(section -> SettingKeys.simulation(section, robotNames))
            .orElse(SimulationSettings.DEFAULTS);
    simulation.rigidBody().ifPresent(physics -> drafts.forEach(RigidBodyKeys::check));
    DriverKeys.check(drafts);
    SafetySettings safety =
        SettingKeys.safety(
            fields.find(SettingKeys.SAFETY),
            drafts.stream().anyMatch(draft -> draft.fields().given(DriverKeys.DRIVER)),
            simulation.rigidBody().isPresent());

    Whereabouts whereabouts = new Whereabouts(objectNames, Form.values(objects), table);
    Layout.checkObjects(objects, new Scenery(table, obstacles, List.of()), whereabouts);
    Optional<Carry> carry = CarryKeys.read(fields, robotNames, whereabouts, safety);
    // An object that is carried from the start is meant to touch its robots.
    List<Solid> resting = new ArrayList<>(Form.values(objects));
    resting.removeIf(
        object ->
            carry
                .map(group -> group.object().equals(object))
                .orElse(fields.given(CarryKeys.CARRY)));
    List<Solid> atStart = new ArrayList<>(obstacles);
    moving.forEach(obstacle -> atStart.add(obstacle.at(0)));
    double clearance = fields.find(CLEARANCE).orElse(0.0);
    Layout.checkHomes(drafts, new Scenery(table, atStart, resting), clearance);
    drafts.forEach(draft -> whereabouts.expect(draft.label(), Form.values(draft.tasks())));
    List<Robot> robots = new ArrayList<>();
    for (RobotKeys.Draft draft : drafts) {
      List<Task> tasks =
          new TaskCheck(draft.label(), draft.arm(), draft.home(), whereabouts).check(draft.tasks());
      if (draft.arm().isPresent() && draft.home().isPresent()) {
        Robot robot =
            new Robot(
                draft.label(), draft.arm().get(), draft.home().get(), tasks, draft.planner(fields));
        robots.add(
            CarryKeys.enrol(fields, carry, draft, robot)
                .withDriver(draft.fields().find(DriverKeys.DRIVER)));
      }
    }
    carry.ifPresent(group -> CarryKeys.check(fields, group, robots, whereabouts, clearance));
    FixedPathSettings fixedPath = PlannerKeys.fixedPath(fields, robotNames);
    // Jobs cannot be judged while a robot is missing.
    boolean allRobots = !robots.isEmpty() && robots.size() == drafts.size();
    List<Job> jobs =
        new JobCheck(robots, whereabouts).check(allRobots ? fields.get(JOBS) : List.of());
    fields.entry().problems().throwIfAny();

    Function<String, Cell> withFingerprint =
        fingerprint ->
            new Cell(
                fingerprint.isEmpty()
                    ? fields.find(NAME).orElse("")
                    : fields.find(NAME).orElse(stem),
                fingerprint,
                fields.get(CLEARANCE),
                fields.get(GRIP_TIME),
                table,
                obstacles,
                moving,
                Form.values(objects),
                robots,
                carry,
                jobs,
                fields.get(SettingKeys.MPC),
                fixedPath,
                fields.get(PlannerKeys.FABRICS),
                safety,
                simulation);
    // A name that only comes from the file's name stays out of the fingerprint.
    return withFingerprint.apply(Fingerprint.of(withFingerprint.apply("")));
  }

  private static List<Form.Item<Solid>> solids(
      Fields cell, Key<List<Form.Item<Fields>>> key, SolidKeys kind, Names names) {
    return sections(cell, key, names).stream()
        .map(fields -> new Form.Item<>(fields.entry(), kind.solid(fields, names)))
        .toList();
  }

  /** The readable sections of a list of named things. */
  private static List<Fields> sections(Fields cell, Key<List<Form.Item<Fields>>> key, Names names) {
    List<Form.Item<Fields>> items = cell.find(key).orElse(List.of());
    List<Fields> readable = Form.values(items);
    if (cell.refused(key) || readable.size() < items.size()) {
      names.markIncomplete();
    }
    return readable;
  }
}
