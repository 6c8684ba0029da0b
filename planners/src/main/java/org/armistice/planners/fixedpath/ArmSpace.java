package org.armistice.planners.fixedpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.cell.FixedPathSettings;
import org.armistice.cell.Robot;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Scenery;
import org.armistice.collision.Spacing;
import org.armistice.collision.Survey;
import org.armistice.mpc.route.FreeSpace;
import org.armistice.planners.fixedpath.search.Exploration;
import org.armistice.planners.fixedpath.search.Space;
import org.armistice.planners.fixedpath.search.Tiles;

/**
 * The coordination space of some arms on their courses, checked on demand.
 *
 * <p>Beyond Montaño and Suárez, a point is free only if the whole square round it is, so the
 * clearance holds between points too. And a check measures the gap, so it also clears every point
 * at which the arms cannot yet have closed that gap.
 *
 * <p>A course with an open end has one more index, at which its robot is out of everybody's way.
 */
public final class ArmSpace implements Space {
  /** One check measures gaps up to this many metres, and clears points up to so many away. */
  private static final double FARTHEST = 0.5;

  private static final int SPREAD = 48;
  private static final double SPARE = 0.0005;

  /** Robots that start too close may stay as close for this many points, so that they can part. */
  private static final int PARTING = 12;

  private static final int HALVINGS = 3;
  private static final int FREE = 1;

  private final List<Track> tracks = new ArrayList<>();
  private final double step;
  private final double keep;
  private final Tiles[] answers;
  private final Distance distance = new Distance();
  private int halvings;
  private long checks;

  ArmSpace(Cell cell, List<Course> courses, List<Body> bodies) {
    step = Track.stepFor(courses, bodies);
    for (int robot = 0; robot < courses.size(); robot++) {
      tracks.add(new Track(courses.get(robot), bodies.get(robot), step));
    }
    keep = new Spacing(cell.clearance(), cell.safety().trackingTolerance()).betweenRobots() + SPARE;
    answers = new Tiles[courses.size() * courses.size()];
    Arrays.setAll(answers, pair -> new Tiles());
  }

  /** The space of a cell whose robots all start on taught paths. */
  public static ArmSpace atStart(Cell cell) {
    List<Course> courses = new ArrayList<>();
    List<Body> bodies = new ArrayList<>();
    Scenery scenery = new Scenery(cell.tableHeight(), cell.obstacles(), cell.objects());
    for (Robot robot : cell.robots()) {
      Body body = new Body(robot.name(), robot.arm(), Optional.empty());
      FreeSpace free =
          new FreeSpace(
              body, scenery, new Spacing(cell.clearance(), 0), Optional.empty(), List.of(), 0);
      bodies.add(body);
      courses.add(
          new CourseDraft(robot, robot.tasks(), free, Stakes.MOST_POINTS)
              .from(robot.home(), 0, 0, Optional.empty()));
    }
    return new ArmSpace(cell, courses, bodies);
  }

  /**
   * An exploration from where the robots set out. Those that the settings do not rank follow by the
   * length of their paths, as in Montaño and Suárez, 4.1.
   */
  public Exploration explore(FixedPathSettings settings) {
    boolean[] arrives = new boolean[robots()];
    List<Integer> priority = new ArrayList<>();
    for (int robot = 0; robot < arrives.length; robot++) {
      arrives[robot] = track(robot).course.ending() != Course.Ending.BLOCKED;
      priority.add(robot);
    }
    priority.sort(
        Comparator.<Integer>comparingInt(
                robot -> settings.priority().indexOf(track(robot).body.robot()) & Integer.MAX_VALUE)
            .thenComparingInt(robot -> track(robot).start() - last(robot)));
    int[] start = tracks.stream().mapToInt(Track::start).toArray();
    return new Exploration(this, start, arrives, priority, settings);
  }

  Track track(int robot) {
    return tracks.get(robot);
  }

  /** The seconds that a robot alone takes from one point to the next. */
  public double step() {
    return step;
  }

  @Override
  public int robots() {
    return tracks.size();
  }

  @Override
  public int last(int robot) {
    return track(robot).end() + (track(robot).course.isOpen() ? 1 : 0);
  }

  @Override
  public boolean mayRetreat(int robot, int index) {
    return track(robot).mayRetreat(index);
  }

  @Override
  public long checks() {
    return checks;
  }

  @Override
  public boolean sharpen() {
    boolean changes = halvings == 0;
    halvings = HALVINGS;
    return changes;
  }

  @Override
  public boolean isFree(int i, int a, int j, int b) {
    if (i > j) {
      return isFree(j, b, i, a);
    }
    Tiles known = answers[i * tracks.size() + j];
    int answer = known.get(a, b);
    int blocked = FREE + 1 + halvings;
    if (answer != FREE && answer != blocked) {
      answer =
          a > track(i).end() || b > track(j).end() || check(track(i), a, track(j), b, known)
              ? FREE
              : blocked;
      known.set(a, b, answer);
    }
    return answer == FREE;
  }

  private boolean check(Track first, int a, Track second, int b, Tiles known) {
    double slack = slack(first, a, second, b);
    double stray = first.stray(a) + second.stray(b);
    if (slack >= stray) {
      spread(first, a, second, b, slack - 1e-9, known);
      return true;
    } else if (Math.abs(a - first.start()) <= PARTING && Math.abs(b - second.start()) <= PARTING) {
      return slack >= slack(first, first.start(), second, second.start()) - SPARE;
    }
    return slack >= 0 && quartersAreFree(first, a, second, b, stray, 1);
  }

  private boolean quartersAreFree(
      Track first, double a, Track second, double b, double stray, int depth) {
    double offset = 0.5 / (1 << depth);
    for (int quarter = 0; quarter < 4 && depth <= halvings; quarter++) {
      double x = a + (quarter < 2 ? offset : -offset);
      double y = b + (quarter % 2 == 0 ? offset : -offset);
      double slack = slack(first, x, second, y);
      if (slack < 0
          || (slack < stray / 2 && !quartersAreFree(first, x, second, y, stray / 2, depth + 1))) {
        return false;
      }
    }
    return depth <= halvings;
  }

  /** One check: by how much the gap exceeds what the two must keep. */
  private double slack(Track first, double a, Track second, double b) {
    checks++;
    double needed = keep + first.rounding + second.rounding;
    return Survey.gap(first.posture(a), second.posture(b), needed + FARTHEST, distance) - needed;
  }

  /**
   * Marks only points that a check of their own would find free, so the order of asking is moot.
   */
  private static void spread(Track first, int a, Track second, int b, double slack, Tiles known) {
    int low = Math.max(0, b - SPREAD);
    double[] used = new double[Math.min(second.end(), b + SPREAD) - low + 1];
    Arrays.setAll(used, y -> second.travel(b, low + y) + second.stray(low + y));
    for (int x = Math.max(0, a - SPREAD); x <= Math.min(first.end(), a + SPREAD); x++) {
      double left = slack - first.travel(a, x) - first.stray(x);
      for (int y = 0; y < used.length && left > 0; y++) {
        if (used[y] <= left) {
          known.set(x, low + y, FREE);
        }
      }
    }
  }
}
