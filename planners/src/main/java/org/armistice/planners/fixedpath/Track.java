package org.armistice.planners.fixedpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.armistice.collision.Body;
import org.armistice.collision.Posture;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/**
 * One axis of the coordination space: a course, cut into points that the robot would pass at equal
 * times if it were alone. So the diagonal of the space is every robot at full speed.
 */
final class Track {
  /** Points are at most about this far apart in any joint, in radians. */
  private static final double RESOLUTION = 0.045;

  private static final int MOST_POINTS = 50_000;

  /** A point stands for the path half way to its neighbours, and a little more for the arc. */
  private static final double HALF = 0.52;

  final Course course;
  final Body body;

  /** How far the path of a moving robot may lie from the lines, in metres. */
  final double rounding;

  private final double[] lengthAt;
  private final double[] distance;
  private final BitSet stops = new BitSet();
  private final int[] pieceEnds;
  private final double[] travel;
  private final Posture posture;
  private final int start;

  /** The track of a course, with points {@code step} seconds apart. */
  Track(Course course, Body body, double step) {
    this.course = course;
    this.body = body;
    List<JointVector> points = course.points();
    lengthAt = new double[points.size()];
    for (int i = 1; i < lengthAt.length; i++) {
      lengthAt[i] = lengthAt[i - 1] + points.get(i - 1).distanceTo(points.get(i));
    }
    List<Integer> rests = rests(course);
    int[] indexOf = new int[points.size()];
    DoubleStream.Builder distances = DoubleStream.builder().add(0);
    for (int run = 1; run < rests.size(); run++) {
      int from = rests.get(run - 1);
      int to = rests.get(run);
      Timing timing =
          new Timing(
              body.arm().scaled(course.pieceTo(to).speed(), 1), points.subList(from, to + 1));
      int count = (int) Math.ceil(timing.duration() / step);
      for (int k = 1; k < count; k++) {
        distances.add(lengthAt[from] + timing.distanceAt(timing.duration() * k / count));
      }
      distances.add(lengthAt[to]);
      indexOf[to] = indexOf[from] + count;
      stops.set(indexOf[to]);
    }
    distance = distances.build().toArray();
    start = indexOf[course.start()];
    pieceEnds = course.pieces().stream().mapToInt(piece -> indexOf[piece.end()]).toArray();
    rounding = rests.size() < points.size() ? Timing.ROUNDING * body.reach() : 0;
    posture = new Posture(body);
    travel = new double[distance.length];
    for (int k = 1; k < travel.length; k++) {
      travel[k] = travel[k - 1] + shift(position(k - 1), position(k));
    }
  }

  /** The seconds between points that suit all of these courses. */
  static double stepFor(List<Course> courses, List<Body> bodies) {
    double fastest = 1e-3;
    double longest = 0;
    for (int robot = 0; robot < courses.size(); robot++) {
      Arm arm = bodies.get(robot).arm();
      List<Integer> rests = rests(courses.get(robot));
      double[] peaks = new double[arm.joints()];
      double duration = 0;
      for (int run = 1; run < rests.size(); run++) {
        List<JointVector> points =
            courses.get(robot).points().subList(rests.get(run - 1), rests.get(run) + 1);
        Trajectory motion =
            new Timing(arm.scaled(courses.get(robot).pieceTo(rests.get(run)).speed(), 1), points)
                .from(0);
        motion.peakSpeeds(0, motion.end(), peaks);
        fastest = Arrays.stream(peaks).reduce(fastest, Math::max);
        duration += motion.end();
      }
      longest = Math.max(longest, duration);
    }
    return Math.max(RESOLUTION / fastest, longest / MOST_POINTS);
  }

  /** The course's points at which even a robot that is alone stops. */
  private static List<Integer> rests(Course course) {
    List<JointVector> points = course.points();
    return IntStream.range(0, points.size())
        .filter(
            i ->
                i == 0
                    || i == points.size() - 1
                    || i == course.start()
                    || course.pieces().stream().anyMatch(piece -> piece.end() == i)
                    || Timing.isSharp(points.get(i - 1), points.get(i), points.get(i + 1)))
        .boxed()
        .toList();
  }

  /** The farthest that any point of the body moves between two postures that are close. */
  private double shift(JointVector from, JointVector to) {
    Posture a = body.at(from);
    Posture b = body.at(to);
    double farthest = 0;
    for (int part = 0; part < body.parts(); part++) {
      Capsule before = a.capsule(part);
      Capsule after = b.capsule(part);
      double turn = body.isLoad(part) ? Math.sqrt(from.size()) * from.distanceTo(to) : 0;
      double moved =
          Math.max(before.from().distanceTo(after.from()), before.to().distanceTo(after.to()));
      farthest = Math.max(farthest, moved + turn * before.radius());
    }
    return farthest;
  }

  int start() {
    return start;
  }

  /** The index of the course's last point. */
  int end() {
    return distance.length - 1;
  }

  /** The index at which a task and all before it are done. */
  int endOf(int task) {
    return IntStream.range(0, pieceEnds.length)
        .filter(piece -> course.pieces().get(piece).task() <= task)
        .map(piece -> pieceEnds[piece])
        .max()
        .orElse(0);
  }

  boolean isStop(int index) {
    return stops.get(index);
  }

  /** The piece that holds the step from one index to the next higher. */
  Course.Piece pieceAfter(int index) {
    int piece = 0;
    while (piece < pieceEnds.length - 1 && pieceEnds[piece] <= index) {
      piece++;
    }
    return course.pieces().get(piece);
  }

  /** A robot cannot back into a piece that it has finished, unless that is the end of its work. */
  boolean mayRetreat(int index) {
    return index == end()
        ? !course.isOpen()
        : index < end() && Arrays.binarySearch(pieceEnds, index) < 0;
  }

  /** A bound on how far any point of the body moves from one index to another. */
  double travel(int from, int to) {
    return Math.abs(travel[to] - travel[from]);
  }

  /** The same bound over the stretch that an index stands for. */
  double stray(int index) {
    return HALF
        * Math.max(
            travel(Math.max(0, index - 1), index), travel(index, Math.min(end(), index + 1)));
  }

  /** The body at an index, which may lie between two points. Valid until the next call. */
  Posture posture(double index) {
    body.place(position(index).toArray(), posture);
    return posture;
  }

  JointVector position(double index) {
    if (end() == 0) {
      return course.points().get(0);
    }
    double clamped = Math.max(0, Math.min(end(), index));
    int whole = Math.min(end() - 1, (int) clamped);
    double along = distance[whole] + (clamped - whole) * (distance[whole + 1] - distance[whole]);
    int leg = legAt(along);
    return course
        .points()
        .get(leg)
        .towards(
            course.points().get(leg + 1),
            (along - lengthAt[leg]) / (lengthAt[leg + 1] - lengthAt[leg]));
  }

  private int legAt(double along) {
    int found = Arrays.binarySearch(lengthAt, along);
    return Math.min(lengthAt.length - 2, found >= 0 ? found : -found - 2);
  }

  /** The corners that lie between two indices, in the order of travel. */
  List<JointVector> cornersBetween(int from, int to) {
    double low = Math.min(distance[from], distance[to]) + 1e-7;
    double high = Math.max(distance[from], distance[to]) - 1e-7;
    List<JointVector> corners = new ArrayList<>();
    for (int i = legAt(low) + 1; lengthAt[i] < high; i++) {
      corners.add(from < to ? corners.size() : 0, course.points().get(i));
    }
    return corners;
  }
}
