package org.armistice.coordinator;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.cell.Job;
import org.armistice.cell.Task;
import org.armistice.transport.Intent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The jobs that name no robot, from their acceptance to their end.
 *
 * <p>A job gets its robot as late as possible, and becomes a pick and a place on that robot's list.
 * If the robot is then blocked or lost before the pick, the job is taken back.
 */
public final class Jobs {
  private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);
  private static final int MOST_UNFINISHED = 10_000;
  private static final int REMEMBERED = 500;

  /** Only so many of the oldest jobs are looked at. */
  private static final int LOOK_AHEAD = 256;

  /** Seconds that a robot may be blocked or lost before its job is taken back. */
  private static final double PATIENCE = 3;

  private final Map<String, Member> members;
  private final ObjectLedger ledger;
  private final Work work;
  private final Dispatcher dispatcher;
  private final Map<Long, Ticket> queued = new TreeMap<>();
  private final Map<Long, Ticket> running = new TreeMap<>();
  private final Map<Long, Ticket> ended = new LinkedHashMap<>();
  private final Map<Long, Double> stuckSince = new HashMap<>();
  private Map<Long, String> waitsFor = Map.of();
  private long accepted;
  private long done;

  /**
   * One job.
   *
   * @param pick the index of its pick in its robot's list, if it has a robot
   */
  public record Ticket(long number, Job job, News.Stage stage, Optional<String> robot, int pick) {}

  /** The unfinished jobs, the last of the others, and the counts. */
  public record Memory(List<Ticket> tickets, long accepted, long done) {}

  Jobs(Cell cell, Map<String, Member> members, ObjectLedger ledger, Work work) {
    this.members = members;
    this.ledger = ledger;
    this.work = work;
    dispatcher = new Dispatcher(cell, members.values(), ledger);
    cell.jobs().forEach(job -> file(waiting(++accepted, job)));
  }

  /** Loads the solver, so that the first job does not delay a round. */
  public static void warmUp() {
    Shares.of(new double[] {0, 1}, new double[][] {{3, 4, 5}, {4, 3, 6}});
  }

  public News.OfJob add(Job job) throws Objection {
    if (left() >= MOST_UNFINISHED) {
      throw new Objection(
          Objection.Kind.FULL, "The limit is " + MOST_UNFINISHED + " unfinished jobs.");
    } else if (ledger.find(job.pick()).isEmpty()) {
      throw Objection.conflict("There is no object " + job.pick() + ".");
    }
    return change(waiting(++accepted, job));
  }

  public News.OfJob get(long number) throws Objection {
    return describe(ticket(number));
  }

  /** The unfinished jobs, and the last of the others. */
  public List<News.OfJob> list() {
    return tickets().sorted(Comparator.comparingLong(Ticket::number)).map(this::describe).toList();
  }

  /** Cancels a job. An object that has been picked is put back. */
  public News.OfJob cancel(long number) throws Objection {
    Ticket ticket = ticket(number);
    if (ticket.stage() == News.Stage.CANCELLED) {
      return describe(ticket);
    } else if (ticket.stage() == News.Stage.DONE) {
      throw Objection.conflict("Job " + number + " is done.");
    } else if (ticket.stage() == News.Stage.RUNNING
        && !isCancelled(ticket)
        && !work.tasks().cancel(robot(ticket), ticket.pick() + 1)) {
      throw Objection.conflict("Job " + number + " is as good as done.");
    }
    return end(ticket, News.Stage.CANCELLED);
  }

  /** How many jobs have been done in this run. */
  public long done() {
    return done;
  }

  /** How many jobs have no robot yet. */
  public int queued() {
    return queued.size();
  }

  /** How many jobs are unfinished. */
  public int left() {
    return queued.size() + running.size();
  }

  List<Job> unfinished() {
    return Stream.concat(running.values().stream(), queued.values().stream())
        .map(Ticket::job)
        .toList();
  }

  void update(double time) {
    List.copyOf(running.values()).forEach(ticket -> follow(ticket, time));
    List<Member> free = queued.isEmpty() ? List.of() : dispatcher.free(time);
    if (free.isEmpty()) {
      return;
    }
    Precedence precedence = new Precedence(members.values(), ledger);
    running.values().forEach(precedence::underWay);
    queued.values().stream().limit(LOOK_AHEAD).forEach(precedence::offer);
    dispatcher.dispatch(free, precedence.open(), work.stock().obstacles(), time, this::assign);
    Map<Long, String> before = waitsFor;
    waitsFor = new TreeMap<>(precedence.waiting());
    dispatcher.outOfReach().forEach(number -> waitsFor.put(number, "reach"));
    waitsFor.forEach(
        (number, cause) -> {
          if (!cause.equals(before.get(number))) {
            work.tell(describe(Objects.requireNonNull(queued.get(number))));
          }
        });
  }

  private void assign(Member member, Haul haul) {
    int pick = member.taskCount();
    Job job = haul.job();
    work.tasks().append(member, List.of(new Task.Pick(job.pick()), new Task.Place(job.place())));
    change(new Ticket(haul.number(), job, News.Stage.RUNNING, Optional.of(member.name()), pick));
    LOG.atInfo()
        .addKeyValue("robot", member.name())
        .addKeyValue("event", "assigned")
        .log("{} takes job {}: {}", member.name(), haul.number(), job.pick());
  }

  private void follow(Ticket ticket, double time) {
    Member member = robot(ticket);
    if (isCancelled(ticket)) {
      end(ticket, News.Stage.CANCELLED);
    } else if (TaskLists.done(member) > ticket.pick() + 1) {
      done++;
      end(ticket, News.Stage.DONE);
    } else if (member.paused || (member.isReady(time) && !member.is(Intent.Stance.BLOCKED))) {
      stuckSince.remove(ticket.number());
    } else if (time - stuckSince.computeIfAbsent(ticket.number(), number -> time) > PATIENCE
        && work.tasks().cancel(member, ticket.pick())) {
      dispatcher.bar(member, ticket.number(), time);
      change(waiting(ticket.number(), ticket.job()));
      LOG.atWarn()
          .addKeyValue("robot", member.name())
          .addKeyValue("event", "taken-back")
          .log("job {} is taken back from {}", ticket.number(), member.name());
    }
  }

  private boolean isCancelled(Ticket ticket) {
    return robot(ticket).agenda.substitutes().containsKey(ticket.pick() + 1);
  }

  private static Ticket waiting(long number, Job job) {
    return new Ticket(number, job, News.Stage.QUEUED, Optional.empty(), -1);
  }

  private News.OfJob end(Ticket ticket, News.Stage stage) {
    return change(new Ticket(ticket.number(), ticket.job(), stage, ticket.robot(), ticket.pick()));
  }

  private News.OfJob change(Ticket ticket) {
    file(ticket);
    work.markChanged();
    News.OfJob news = describe(ticket);
    work.tell(news);
    return news;
  }

  private void file(Ticket ticket) {
    queued.remove(ticket.number());
    running.remove(ticket.number());
    stuckSince.remove(ticket.number());
    switch (ticket.stage()) {
      case QUEUED -> queued.put(ticket.number(), ticket);
      case RUNNING -> running.put(ticket.number(), ticket);
      default -> ended.put(ticket.number(), ticket);
    }
    if (ended.size() > REMEMBERED) {
      ended.remove(ended.keySet().iterator().next());
    }
  }

  private News.OfJob describe(Ticket ticket) {
    List<String> causes = List.of();
    if (ticket.stage() == News.Stage.QUEUED) {
      causes = Stream.ofNullable(waitsFor.get(ticket.number())).toList();
    } else if (ticket.stage() == News.Stage.RUNNING) {
      causes = robot(ticket).intent().map(Intent::blockedBy).orElse(List.of());
    }
    boolean blocked = ticket.stage() == News.Stage.RUNNING && !causes.isEmpty();
    News.Stage stage = blocked ? News.Stage.BLOCKED : ticket.stage();
    return new News.OfJob(ticket.number(), ticket.job(), stage, ticket.robot(), causes);
  }

  private Member robot(Ticket ticket) {
    return Objects.requireNonNull(members.get(ticket.robot().orElseThrow()));
  }

  private Stream<Ticket> tickets() {
    return Stream.of(ended, running, queued).flatMap(tickets -> tickets.values().stream());
  }

  private Ticket ticket(long number) throws Objection {
    if (number < 1 || number > accepted) {
      throw new Objection(Objection.Kind.UNKNOWN, "There is no job " + number + ".");
    }
    String cause = "Job %d ended too long ago: the last %d are kept.".formatted(number, REMEMBERED);
    return tickets()
        .filter(ticket -> ticket.number() == number)
        .findFirst()
        .orElseThrow(() -> new Objection(Objection.Kind.FORGOTTEN, cause));
  }

  Memory memory() {
    return new Memory(tickets().toList(), accepted, done);
  }

  void inherit(Memory memory) {
    queued.clear();
    memory.tickets().forEach(this::file);
    accepted = memory.accepted();
    done = memory.done();
  }
}
