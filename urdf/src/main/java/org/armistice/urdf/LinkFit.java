package org.armistice.urdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Vec3;

/** The search for one link's capsules: the best of several descents, for one more at a time. */
final class LinkFit {
  private static final int STARTS = 32;
  private static final int FINALISTS = 4;
  private static final int SEARCH_POINTS = 500;
  private static final int POLISH_POINTS = 8000;

  private final MeshArm.Part part;
  private final Mesh mesh;
  private final Grid slack;
  private final CapsuleDescent descent;
  private final List<Vec3> points;
  private final double girth;
  private final SplittableRandom random = new SplittableRandom(1);

  /** Entry k has k + 1 capsules. */
  private final List<Candidate> best = new ArrayList<>();

  private record Candidate(List<Capsule> capsules, double waste) {}

  LinkFit(MeshArm.Part part, Grid slack, Optional<Fence> fence) {
    this.part = part;
    mesh = part.mesh();
    this.slack = slack;
    descent = new CapsuleDescent(slack, fence);
    points = surfacePoints(SEARCH_POINTS);
    double diagonal = mesh.size().norm() + 1e-3;
    girth = Math.max(diagonal / 50, Math.min(diagonal / 4, mesh.area() / (5 * diagonal)));
  }

  /** The room that the best fit with this many capsules wastes. */
  double waste(int count) {
    return best(count).waste();
  }

  /** At most this many capsules, which contain every triangle. */
  List<Capsule> capsules(int count) {
    List<Vec3> all = surfacePoints(POLISH_POINTS);
    return Cover.of(
        mesh,
        part.padding(),
        descent.descend(best(count).capsules(), all, 300, girth / 50, girth / 2000));
  }

  UrdfImport.Slack slack(List<Capsule> capsules) {
    double[] sums = new double[3];
    new Hull(48, 16)
        .visit(
            new CapsuleSet(capsules),
            slack,
            0.5,
            (capsule, along, normal, area, s) -> {
              sums[0] += area;
              sums[1] += area * s;
              sums[2] = Math.max(sums[2], s);
            });
    return new UrdfImport.Slack(part.name(), capsules.size(), sums[1] / sums[0], sums[2]);
  }

  private Candidate best(int count) {
    while (best.size() < count) {
      int wanted = best.size() + 1;
      best.add(
          IntStream.range(0, wanted == 1 ? FINALISTS : STARTS)
              .mapToObj(attempt -> start(wanted, attempt))
              .map(start -> improve(start, 48, girth / 5, girth / 40))
              .sorted(Comparator.comparingDouble(Candidate::waste))
              .limit(FINALISTS)
              .map(rough -> improve(rough.capsules(), 136, girth / 12, girth / 200))
              .min(Comparator.comparingDouble(Candidate::waste))
              .orElseThrow());
    }
    return best.get(count - 1);
  }

  private Candidate improve(List<Capsule> start, int steps, double firstStep, double lastStep) {
    List<Capsule> capsules = descent.descend(start, points, steps, firstStep, lastStep);
    return new Candidate(capsules, descent.waste(capsules));
  }

  /** First the fit with one fewer and each of its capsules cut in two, then random clusters. */
  private List<Capsule> start(int count, int attempt) {
    if (attempt >= count - 1) {
      return clusters(count);
    }
    List<Capsule> capsules = new ArrayList<>(best.get(count - 2).capsules());
    capsules.sort(Comparator.comparingDouble(capsule -> -capsule.radius()));
    Capsule cut = capsules.remove(attempt);
    Vec3 middle = cut.from().plus(cut.to()).times(0.5);
    capsules.add(new Capsule(cut.from(), middle, cut.radius()));
    capsules.add(new Capsule(middle, cut.to(), cut.radius()));
    return capsules;
  }

  /** Two rounds of Lloyd's algorithm, and then a short capsule in a random direction in each. */
  private List<Capsule> clusters(int count) {
    List<Capsule> capsules = new ArrayList<>();
    for (int c = 0; c < count; c++) {
      Vec3 seed = points.get(random.nextInt(points.size()));
      capsules.add(new Capsule(seed, seed, girth));
    }
    for (int round = 0; round < 2; round++) {
      CapsuleSet current = new CapsuleSet(capsules);
      points.stream()
          .collect(Collectors.groupingBy(current::nearest, TreeMap::new, Collectors.toList()))
          .forEach(
              (c, members) -> {
                Vec3 centre =
                    members.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / members.size());
                Vec3 half = members.get(random.nextInt(members.size())).minus(centre).times(0.8);
                capsules.set(c, new Capsule(centre.minus(half), centre.plus(half), 0.7 * girth));
              });
    }
    return capsules;
  }

  /** About this many points: in each cell of a grid, the farthest from the mesh's middle. */
  private List<Vec3> surfacePoints(int count) {
    Vec3 low = mesh.low();
    Vec3 middle = low.plus(mesh.size().times(0.5));
    double diagonal = mesh.size().norm() + 1e-3;
    double area = Math.min(mesh.area(), 3 * diagonal * diagonal);
    double cell = Math.max(Math.sqrt(area / count), diagonal / count * 4);
    Map<Long, Vec3> byCell = new LinkedHashMap<>();
    mesh.sample(
        cell,
        point -> {
          Vec3 at = point.minus(low).times(1 / cell);
          long key = ((long) at.x() << 40) | ((long) at.y() << 20) | (long) at.z();
          byCell.merge(key, point, (a, b) -> a.distanceTo(middle) < b.distanceTo(middle) ? b : a);
        });
    return List.copyOf(byCell.values());
  }
}
