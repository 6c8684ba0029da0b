package org.armistice.mpc.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;

/**
 * A search for a way in joint space that can be spread over rounds: {@link Detours} first, then
 * RRT-Connect (Kuffner and LaValle) with shortcuts.
 */
public final class PathSearch {
  private static final int MOST_TESTS = 60_000;
  private static final double GROWTH = 0.5;
  private static final int SHORTCUTS = 120;

  /** Finding the nearest node costs about one posture test for this many nodes. */
  private static final int NODES_A_TEST = 200;

  private final FreeSpace space;
  private final JointVector from;
  private final JointVector to;
  private final SplittableRandom random;
  private final Iterator<List<JointVector>> detours;
  private final List<Branch> fromTree = new ArrayList<>();
  private final List<Branch> toTree = new ArrayList<>();
  private final long testsBefore;
  private List<JointVector> way = List.of();
  private int shortcutsLeft = SHORTCUTS;
  private double width = 1;
  private long attempts;
  private long overhead;

  private record Branch(JointVector q, int parent) {}

  public PathSearch(FreeSpace space, JointVector from, JointVector to, long seed) {
    this.space = space;
    this.from = from;
    this.to = to;
    random = new SplittableRandom(seed);
    detours = Detours.between(from, to, space.arm(), random).iterator();
    fromTree.add(new Branch(from, -1));
    toTree.add(new Branch(to, -1));
    testsBefore = space.tests();
  }

  /** Works for about so many posture tests, and gives the way once it is found and shortened. */
  public Optional<List<JointVector>> advance(int budget) {
    long until = work() + budget;
    if (way.isEmpty()) {
      // A tight way is better than none: a wrist turns over only close by its forearm.
      width = Math.max(0.2, Math.min(1, 1.25 - 3.0 * work() / MOST_TESTS));
      space.narrow(width);
    }
    while (work() < until && (way.isEmpty() || shortcutsLeft > 0)) {
      overhead++;
      if (!way.isEmpty()) {
        shortcut();
      } else if (detours.hasNext()) {
        tryDetour(detours.next());
      } else {
        grow();
      }
    }
    return way.isEmpty() || shortcutsLeft > 0 ? Optional.empty() : Optional.of(way);
  }

  /** The share of the usual margin that the way keeps. */
  public double width() {
    return width;
  }

  /** Whether it has found a way, which it may still be shortening. */
  public boolean hasWay() {
    return !way.isEmpty();
  }

  /** Whether it has tried so long that there is probably no way. */
  public boolean isHopeless() {
    return way.isEmpty() && work() > MOST_TESTS;
  }

  /** What has been in the way. */
  public List<String> culprits() {
    return space.culprits();
  }

  private long work() {
    return space.tests() - testsBefore + overhead;
  }

  private void tryDetour(List<JointVector> detour) {
    for (int corner = 1; corner < detour.size() - 1; corner++) {
      if (!space.holds(detour.get(corner), 1)) {
        return;
      }
    }
    for (int leg = 1; leg < detour.size(); leg++) {
      if (!space.joins(detour.get(leg - 1), detour.get(leg))) {
        return;
      }
    }
    way = detour;
    shortcutsLeft = 0;
  }

  private void grow() {
    boolean forward = attempts++ % 2 == 0;
    List<Branch> growing = forward ? fromTree : toTree;
    List<Branch> meeting = forward ? toTree : fromTree;
    JointVector sample = sample();
    if (!extend(growing, nearest(growing, sample), sample)) {
      return;
    }
    JointVector tip = growing.get(growing.size() - 1).q();
    for (int at = nearest(meeting, tip); extend(meeting, at, tip); at = meeting.size() - 1) {
      if (meeting.get(meeting.size() - 1).q().equals(tip)) {
        List<JointVector> found = toRoot(fromTree);
        Collections.reverse(found);
        found.remove(found.size() - 1);
        found.addAll(toRoot(toTree));
        way = found;
        return;
      }
    }
  }

  /** Samples lie in a box round both ends that widens as the search goes on. */
  private JointVector sample() {
    Arm arm = space.arm();
    double spread = Math.min(Math.PI, 0.8 + attempts / 150.0);
    double[] q = new double[from.size()];
    for (int j = 0; j < q.length; j++) {
      double least = Math.max(arm.lower(j) + 0.02, Math.min(from.get(j), to.get(j)) - spread);
      double greatest = Math.min(arm.upper(j) - 0.02, Math.max(from.get(j), to.get(j)) + spread);
      q[j] = least + (greatest - least) * random.nextDouble();
    }
    return JointVector.of(q);
  }

  private int nearest(List<Branch> tree, JointVector q) {
    overhead += tree.size() / NODES_A_TEST;
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < tree.size(); i++) {
      double distance = tree.get(i).q().distanceTo(q);
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return nearest;
  }

  private boolean extend(List<Branch> tree, int at, JointVector towards) {
    JointVector near = tree.get(at).q();
    double distance = near.distanceTo(towards);
    JointVector next = distance <= GROWTH ? towards : near.towards(towards, GROWTH / distance);
    boolean free = space.holds(next, 1) && space.joins(near, next);
    if (free) {
      tree.add(new Branch(next, at));
    }
    return free;
  }

  private static List<JointVector> toRoot(List<Branch> tree) {
    List<JointVector> branch = new ArrayList<>();
    for (int at = tree.size() - 1; at >= 0; at = tree.get(at).parent()) {
      branch.add(tree.get(at).q());
    }
    return branch;
  }

  /** Skips some corners, or pulls one towards the line between its neighbours. */
  private void shortcut() {
    shortcutsLeft = way.size() > 2 ? shortcutsLeft - 1 : 0;
    if (way.size() <= 2) {
      return;
    }
    int first = random.nextInt(way.size() - 2);
    int last = first + 2 + random.nextInt(way.size() - first - 2);
    List<JointVector> shorter = new ArrayList<>(way);
    if (space.joins(way.get(first), way.get(last))) {
      shorter.subList(first + 1, last).clear();
      way = shorter;
      return;
    }
    JointVector corner = way.get(first + 1);
    JointVector middle = way.get(first).towards(way.get(first + 2), 0.5);
    int joint = random.nextInt(corner.size());
    JointVector pulled =
        random.nextBoolean() ? corner.towards(middle, 0.3) : corner.with(joint, middle.get(joint));
    if (space.holds(pulled, 1)
        && space.joins(way.get(first), pulled)
        && space.joins(pulled, way.get(first + 2))) {
      shorter.set(first + 1, pulled);
      way = shorter;
    }
  }
}
