package org.armistice.planners.carry;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.armistice.cell.Robot;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Fixture;
import org.armistice.collision.Posture;
import org.armistice.collision.Survey;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;

/** The whole group, for asking where it would be with the object at some pose. */
final class Formation {
  private final List<Grasp> grasps = new ArrayList<>();
  private final List<Posture> postures = new ArrayList<>();
  private final Distance distance = new Distance();
  private List<JointVector> seeds = List.of();

  Formation(List<Robot> members) {
    for (Robot member : members) {
      grasps.add(new Grasp(member));
      postures.add(new Posture(new Body(member.name(), member.arm(), member.load())));
    }
  }

  /** Takes each member's joints, from which all later poses are solved. */
  void startFrom(List<JointVector> joints) {
    seeds = joints;
  }

  /** The object's pose as each member holds it, at those joints. */
  List<Pose> views() {
    return IntStream.range(0, grasps.size())
        .mapToObj(i -> grasps.get(i).worldFromObject(seeds.get(i)))
        .toList();
  }

  /** Puts the object at a pose, and tells whether every arm can hold it there. */
  boolean moveTo(Pose worldFromObject) {
    for (int i = 0; i < grasps.size(); i++) {
      double[] q = seeds.get(i).toArray();
      if (!grasps.get(i).reach(q, worldFromObject)) {
        return false;
      }
      postures.get(i).body().place(q, postures.get(i));
    }
    return true;
  }

  /** Whether the arms and the object keep a gap from solids. */
  boolean clears(List<Fixture> solids, double gap) {
    return postures.stream()
        .allMatch(
            own -> solids.stream().allMatch(solid -> Survey.clears(own, solid, gap, distance)));
  }

  boolean clearsRobots(List<Posture> robots, double gap) {
    return postures.stream()
        .allMatch(
            own -> robots.stream().allMatch(other -> Survey.gap(own, other, gap, distance) >= gap));
  }

  /** Whether nothing is below a height, or touches its own arm. */
  boolean isSound(OptionalDouble table) {
    for (Posture posture : postures) {
      Body body = posture.body();
      for (int part = 0; part < body.parts() && table.isPresent(); part++) {
        if (body.frame(part) > 1 && distance.lowest(posture, part) < table.getAsDouble()) {
          return false;
        }
      }
      int[] self = body.selfPairs();
      for (int i = 0; i < self.length; i += 2) {
        if (posture.mayBeWithin(0, self[i], posture, self[i + 1])
            && distance.betweenParts(posture, self[i], posture, self[i + 1]) < 0) {
          return false;
        }
      }
    }
    return true;
  }
}
