package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.collision.Load;
import org.armistice.collision.Solid;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.Agenda;
import org.armistice.transport.Intent;
import org.armistice.transport.Orders;
import org.armistice.transport.Plan;
import org.armistice.transport.Progress;

/**
 * Adds to the robots' task lists, follows them and cancels from them.
 *
 * <p>Only an admitted plan can grip, and the coordinator knows them all. So it can tell at once
 * whether a task can still be cancelled, and the gate turns away a grip that was planned before the
 * agent heard of that.
 */
public final class TaskLists {
  private static final int MOST_WAITING = 10_000;
  private static final int REMEMBERED = 100;
  private static final int MOST_A_ROUND = 64;

  private final Map<String, Member> members;
  private final Work work;
  private final Map<Member, News.OfTask> told = new HashMap<>();
  private final Map<Member, Integer> toldDone = new HashMap<>();
  private double now;

  TaskLists(Map<String, Member> members, Work work) {
    this.members = members;
    this.work = work;
  }

  /** Appends tasks to a robot's list, and returns the number of the first. */
  public int add(String robot, List<Task> tasks) throws Objection {
    Member member = member(robot);
    if (member.taskCount() - done(member) + tasks.size() > MOST_WAITING) {
      throw new Objection(
          Objection.Kind.FULL, "The limit is " + MOST_WAITING + " unfinished tasks a robot.");
    }
    return append(
        member,
        tasks.stream()
            .map(task -> task instanceof Task.Wait wait ? new Task.Wait(wait.seconds(), now) : task)
            .toList());
  }

  int append(Member member, List<Task> tasks) {
    int first = member.taskCount();
    member.agenda = member.agenda.with(first, tasks).forgetting(done(member) - REMEMBERED);
    work.markChanged();
    IntStream.range(first, member.taskCount()).forEach(index -> tell(member, index));
    return first + 1;
  }

  /** A robot's unfinished tasks, after the last of those that have ended. */
  public List<News.OfTask> list(String robot) {
    Member member = member(robot);
    return IntStream.range(Math.max(0, done(member) - REMEMBERED), member.taskCount())
        .filter(index -> !member.agenda.isForgotten(index))
        .mapToObj(index -> describe(member, index))
        .toList();
  }

  public News.OfTask get(String robot, long number) throws Objection {
    return describe(member(robot), index(member(robot), number));
  }

  /**
   * Cancels a task. A pick and its place go together, and if it is too late for the pick, the
   * object is put back.
   */
  public News.OfTask cancel(String robot, long number) throws Objection {
    Member member = member(robot);
    int index = index(member, number);
    if (member.robot.load().isPresent()) {
      throw Objection.conflict(robot + " carries with others, and does the tasks of its group.");
    } else if (!member.agenda.substitutes().containsKey(index) && !cancel(member, index)) {
      String name = "Task " + number + " of " + robot;
      boolean picks = member.task(index).orElseThrow() instanceof Task.Pick;
      throw Objection.conflict(
          index < done(member)
              ? name + " is done."
              : name
                  + " is as good as done."
                  + (picks ? " Cancel its place to have the object put back." : ""));
    }
    return describe(member, index);
  }

  /** False if it is too late. */
  boolean cancel(Member member, int index) {
    if (isCommitted(member, index)) {
      return false;
    }
    Task nothing = new Task.Wait(0, now);
    Map<Integer, Task> substitutes = new TreeMap<>(Map.of(index, nothing));
    Task task = member.task(index).orElseThrow();
    if (task instanceof Task.Pick) {
      find(member, index, 1, Task.Place.class).ifPresent(place -> substitutes.put(place, nothing));
    } else if (task instanceof Task.Place) {
      OptionalInt pick = find(member, index, -1, Task.Pick.class);
      if (pick.isPresent() && !isCommitted(member, pick.getAsInt())) {
        substitutes.put(pick.getAsInt(), nothing);
      } else {
        Optional<Vec3> origin = liftedFrom(member, pick.orElse(-1));
        if (origin.isEmpty()) {
          return false;
        }
        substitutes.put(index, new Task.Place(origin.get()));
      }
    }
    member.agenda = member.agenda.substituting(substitutes);
    work.markChanged();
    substitutes.keySet().forEach(cancelled -> tell(member, cancelled));
    return true;
  }

  /** Whether a plan that the robot may be running grips for a task, or lies beyond it. */
  static boolean isCommitted(Member member, int index) {
    return index < done(member)
        || member.plans.all().stream()
            .map(LivePlans.Live::plan)
            .anyMatch(
                plan -> plan.progress().tasksDone() + (plan.grip().isPresent() ? 1 : 0) > index);
  }

  /** Whether a plan ends in a grip that a cancellation has ruled out. */
  static boolean gripsForCancelled(Member member, Plan plan) {
    Task substitute = member.agenda.substitutes().get(plan.progress().tasksDone());
    return substitute != null
        && plan.grip()
            .map(grip -> new Task.Place(grip.object().solid().worldFromSolid().origin()))
            .filter(place -> !place.equals(substitute))
            .isPresent();
  }

  private static OptionalInt find(Member member, int from, int step, Class<? extends Task> kind) {
    return IntStream.iterate(
            from + step,
            index -> member.task(index).isPresent() && !member.agenda.isForgotten(index),
            index -> index + step)
        .filter(index -> kind.isInstance(member.task(index).orElseThrow()))
        .findFirst();
  }

  /** Where the object of a pick lay, by the plans that grip or carry it. */
  private static Optional<Vec3> liftedFrom(Member member, int pick) {
    for (LivePlans.Live live : member.plans.all()) {
      Progress progress = live.plan().progress();
      if (progress.tasksDone() > pick && progress.load().isPresent()) {
        return progress.load().map(Load::liftedFrom);
      } else if (progress.tasksDone() == pick && live.plan().grip().isPresent()) {
        return live.plan().grip().map(grip -> grip.object().solid().worldFromSolid().origin());
      }
    }
    return Optional.empty();
  }

  /** What a robot is known to have done. Its plans tell, if its agent is silent after a restart. */
  static Progress progress(Member member) {
    return member.plans.all().stream()
        .findFirst()
        .map(oldest -> oldest.plan().progress())
        .filter(progress -> progress.tasksDone() > member.progress().tasksDone())
        .orElse(member.progress());
  }

  static int done(Member member) {
    return Math.min(progress(member).tasksDone(), member.taskCount());
  }

  /** What a robot has yet to do, after a pick of what it holds. */
  static List<Task> remaining(Member member) {
    List<Task> tasks = new ArrayList<>();
    progress(member).load().ifPresent(load -> tasks.add(new Task.Pick(load.name())));
    tasks.addAll(member.agenda.tasks(member.robot).subList(done(member), member.taskCount()));
    return tasks;
  }

  List<Robot> robotsAsTheyStand() {
    return members.values().stream()
        .map(member -> member.robot.withTasks(remaining(member)))
        .toList();
  }

  /** Tells of each task that has ended, and of each change to the present one. */
  void update(double time) {
    now = time;
    for (Member member : members.values()) {
      int done = done(member);
      for (int index = toldDone.getOrDefault(member, done); index < done; index++) {
        if (!member.agenda.substitutes().containsKey(index)) {
          tell(member, index);
        }
      }
      toldDone.put(member, done);
      if (done < member.taskCount() && !describe(member, done).equals(told.get(member))) {
        tell(member, done);
      }
    }
  }

  private News.OfTask tell(Member member, int index) {
    News.OfTask news = describe(member, index);
    if (index == done(member)) {
      told.put(member, news);
    }
    work.tell(news);
    return news;
  }

  static News.OfTask describe(Member member, int index) {
    int done = done(member);
    List<String> blockers =
        member
            .intent()
            .filter(intent -> index == done && intent.task() == index)
            .map(Intent::blockedBy)
            .orElse(List.of());
    News.Stage stage = blockers.isEmpty() ? News.Stage.RUNNING : News.Stage.BLOCKED;
    if (member.agenda.substitutes().containsKey(index)) {
      stage = News.Stage.CANCELLED;
    } else if (index != done) {
      stage = index < done ? News.Stage.DONE : News.Stage.QUEUED;
    }
    return new News.OfTask(
        member.name(), index + 1, member.agenda.original(member.robot, index), stage, blockers);
  }

  Orders orders(Member member, List<Solid> addedObstacles, List<String> removedObstacles) {
    // An agent knows of more tasks only if this coordinator's predecessor had no journal.
    int known = member.status().orElseThrow().tasksKnown();
    Agenda agenda = member.agenda.with(known, List.of());
    member.agenda = agenda;
    int from = Math.max(known, agenda.first()) - agenda.first();
    Map<Integer, Task> substitutes = new TreeMap<>();
    agenda.substitutes().entrySet().stream()
        .filter(entry -> entry.getKey() >= member.progress().tasksDone())
        .limit(MOST_A_ROUND)
        .forEach(entry -> substitutes.put(entry.getKey(), entry.getValue()));
    return new Orders(
        agenda.first() + from,
        List.copyOf(
            agenda.added().subList(from, Math.min(agenda.added().size(), from + MOST_A_ROUND))),
        substitutes,
        addedObstacles,
        removedObstacles);
  }

  List<Agenda> agendas() {
    return members.values().stream().map(member -> member.agenda).toList();
  }

  void inherit(List<Agenda> agendas) {
    Iterator<Agenda> next = agendas.iterator();
    members.values().forEach(member -> member.agenda = next.next());
  }

  private Member member(String robot) {
    return Objects.requireNonNull(members.get(robot), robot);
  }

  private static int index(Member member, long number) throws Objection {
    if (number < 1 || number > member.taskCount()) {
      throw new Objection(Objection.Kind.UNKNOWN, member.name() + " has no task " + number + ".");
    } else if (member.agenda.isForgotten((int) number - 1)) {
      throw new Objection(
          Objection.Kind.FORGOTTEN,
          "Task %d of %s ended too long ago: the last %d are kept."
              .formatted(number, member.name(), REMEMBERED));
    }
    return (int) number - 1;
  }
}
