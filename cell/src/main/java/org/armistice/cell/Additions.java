package org.armistice.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.armistice.collision.Scenery;
import org.armistice.collision.Solid;

/**
 * Reads what is added to a running cell: tasks, jobs, objects and obstacles, as JSON or YAML in the
 * cell file's form. Errors are those of a cell file, with "request" for the file's name.
 */
public final class Additions {
  private static final Origin REQUEST = new Origin("request", 1);

  private final Cell cell;

  /** For a cell that already holds everything that was accepted earlier. */
  public Additions(Cell cell) {
    this.cell = cell;
  }

  /** A list of tasks that is to follow those that the robot has. */
  public List<Task> tasks(Robot robot, String text) throws InvalidCellException {
    Problems problems = new Problems();
    Whereabouts whereabouts = whereabouts();
    cell.robots().forEach(other -> whereabouts.expect(other.name(), other.tasks()));
    TaskCheck check =
        new TaskCheck(
            robot.name(), Optional.of(robot.arm()), Optional.of(robot.home()), whereabouts);
    check.after(robot.tasks());
    Entry root = Entry.root(Syntax.parse(REQUEST, text), "tasks", problems);
    cell.carryOf(robot.name())
        .ifPresent(
            carry ->
                root.report(
                    robot.name()
                        + " carries "
                        + carry.object().name()
                        + ", and does only the tasks of its group."));
    Optional<List<Form.Item<Task>>> written = TaskKeys.LIST.read(root);
    if (written.filter(List::isEmpty).isPresent()) {
      root.report("tasks is an empty list. Give at least one task.");
    }
    List<Task> tasks = check.check(written.orElse(List.of()));
    problems.throwIfAny();
    return tasks;
  }

  /** One job that is to follow those that the cell has. */
  public Job job(String text) throws InvalidCellException {
    Whereabouts whereabouts = whereabouts();
    cell.robots().forEach(robot -> whereabouts.expect(robot.name(), robot.tasks()));
    JobCheck check = new JobCheck(cell.robots(), whereabouts);
    cell.jobs().forEach(check::after);
    Entry root = Entry.root(Syntax.parse(REQUEST, text), "job", new Problems());
    List<Job> jobs = check.check(List.of(new Form.Item<>(root, JobCheck.FORM.read(root))));
    root.problems().throwIfAny();
    return jobs.get(0);
  }

  /** The JSON Schema of each kind of addition, by name. */
  public static Map<String, Map<String, Object>> schemas() {
    Map<?, ?> fixed =
        new HashMap<>(
            (Map<?, ?>)
                Objects.requireNonNull(SolidKeys.OBSTACLE.form().schema().get("properties")));
    fixed.remove(SolidKeys.PATH.name());
    return Map.of(
        "NewTasks",
        TaskKeys.LIST.schema(),
        "NewJob",
        JobCheck.FORM.schema(),
        "NewObject",
        SolidKeys.OBJECT.form().schema(),
        "NewObstacle",
        SolidKeys.OBSTACLE.form().stating("properties", fixed).schema());
  }

  /** One object, with a new name, that stands in neither the table nor another solid. */
  public Solid object(String text) throws InvalidCellException {
    Form.Item<Solid> object = solid(SolidKeys.OBJECT, "object", text);
    Layout.checkObjects(
        List.of(object),
        new Scenery(cell.tableHeight(), cell.obstacles(), cell.objects()),
        whereabouts());
    object.entry().problems().throwIfAny();
    return object.value().orElseThrow();
  }

  /** One obstacle with a new name. Whether it is clear of the robots' plans is for the gate. */
  public Solid obstacle(String text) throws InvalidCellException {
    Form.Item<Solid> obstacle = solid(SolidKeys.OBSTACLE, "obstacle", text);
    obstacle.entry().problems().throwIfAny();
    return obstacle.value().orElseThrow();
  }

  private Form.Item<Solid> solid(SolidKeys kind, String path, String text)
      throws InvalidCellException {
    Entry root = Entry.root(Syntax.parse(REQUEST, text), path, new Problems());
    Names names = new Names("an object or obstacle");
    Stream.concat(cell.obstacles().stream(), cell.objects().stream())
        .forEach(solid -> names.add(solid.name()));
    Optional<Fields> fields = kind.form().read(root);
    fields
        .filter(read -> read.given(SolidKeys.PATH))
        .ifPresent(
            read -> read.entry(SolidKeys.PATH).refuse("can only be given in the cell file."));
    return new Form.Item<>(root, fields.flatMap(read -> kind.solid(read, names)));
  }

  private Whereabouts whereabouts() {
    Names names = new Names("an object");
    cell.objects().forEach(object -> names.add(object.name()));
    return new Whereabouts(names, cell.objects(), cell.tableHeight());
  }
}
