package org.armistice.urdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotFile;
import org.armistice.kinematics.RobotFileWriter;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.Vec3;

/** Shares a number of capsules among an arm's links, and fits them. */
final class ArmFit {
  private static final int MAX_A_LINK = 8;

  /** A further capsule must save this much of its link's waste to be worth the solver's time. */
  private static final double LEAST_SAVING = 0.1;

  private ArmFit() {}

  /** Each link gets one capsule, and each further one goes where it saves the most. */
  static UrdfImport fit(MeshArm arm, int capsules) throws InvalidRobotException {
    Map<Integer, Grid> fields = SlackFields.of(arm);
    List<MeshArm.Part> parts = arm.parts();
    List<LinkFit> fits = new ArrayList<>();
    for (MeshArm.Part part : parts) {
      Grid slack = Objects.requireNonNull(fields.get(part.frame()));
      fits.add(new LinkFit(part, slack, Fence.of(arm, part)));
    }
    int[] counts = share(fits, parts.stream().mapToDouble(p -> weight(arm, p)).toArray(), capsules);
    List<Link> links = new ArrayList<>();
    List<UrdfImport.Slack> slack = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      MeshArm.Part part = parts.get(i);
      List<Capsule> fitted = fits.get(i).capsules(counts[i]);
      links.add(new Link(part.name(), part.frame(), part.tool(), fitted));
      slack.add(fits.get(i).slack(fitted));
    }
    SelfPairs pairs = new SelfPairs(arm.joints(), links);
    RobotModel model =
        new RobotModel(arm.name(), arm.joints(), links, arm.lastJointFromTip(), pairs.possible());
    // Rounded as a robot file rounds it, so that the URDF and its file give the same motion.
    String text = RobotFileWriter.text(model, List.of());
    return new UrdfImport(
        RobotFile.parse("the robot file of " + arm.name(), text), slack, warnings(arm, pairs));
  }

  /** It looks two capsules ahead, since a link with two heads gains little until it has three. */
  private static int[] share(List<LinkFit> fits, double[] weights, int capsules) {
    int[] counts = new int[fits.size()];
    Arrays.fill(counts, 1);
    for (int left = capsules - counts.length; left > 0; left--) {
      int chosen = -1;
      double best = 0;
      for (int more = 1; more <= Math.min(2, left); more++) {
        for (int i = counts.length - 1; i >= 0; i--) {
          double waste = fits.get(i).waste(counts[i]);
          if (counts[i] + more <= MAX_A_LINK && weights[i] * waste / more > best) {
            double saving = (waste - fits.get(i).waste(counts[i] + more)) / more;
            if (saving > LEAST_SAVING * waste && weights[i] * saving > best) {
              best = weights[i] * saving;
              chosen = i;
            }
          }
        }
      }
      if (chosen < 0) {
        break;
      }
      counts[chosen]++;
    }
    return counts;
  }

  /** Arms meet with their forearms, wrists and hands, and hardly ever with their bases. */
  private static double weight(MeshArm arm, MeshArm.Part part) {
    double outwards = (part.frame() + 0.5) / arm.joints().size();
    return outwards * outwards * outwards * (part.tool() ? 2 : 1);
  }

  private static List<String> warnings(MeshArm arm, SelfPairs pairs) {
    List<String> warnings = new ArrayList<>();
    if (!tipPointsOutwards(arm)) {
      warnings.add(
          "the tip's z axis does not point away from the arm, and it is the axis that tasks turn"
              + " downwards. Choose another tip, or turn tip.rpy in the robot file.");
    }
    for (String link : arm.shapeless()) {
      warnings.add(link + " has a <visual> and no <collision>, so nothing keeps clear of it.");
    }
    for (MeshArm.Part part : arm.parts()) {
      if (part.padding() > 0) {
        warnings.add(
            part.name()
                + " mimics a joint of the arm, so its capsules fill all the room that it sweeps.");
      }
    }
    for (RobotModel.LinkPair pair : pairs.stuck()) {
      warnings.add(
          ("the capsules of %s and %s overlap in every posture that was tried. Import with more"
                  + " capsules, or remove the pair from self_pairs if the links cannot touch.")
              .formatted(pair.first(), pair.second()));
    }
    return warnings;
  }

  /** Some makers point the tip's x axis at the work, and so does the "flange" of ROS-Industrial. */
  private static boolean tipPointsOutwards(MeshArm arm) {
    List<Mesh> last =
        arm.parts().stream()
            .filter(part -> part.frame() == arm.joints().size())
            .map(MeshArm.Part::mesh)
            .toList();
    if (last.isEmpty()) {
      return true;
    }
    Mesh hand = Mesh.union(last);
    Pose tip = arm.lastJointFromTip();
    Vec3 outwards = tip.origin().minus(hand.low().plus(hand.size().times(0.5)));
    return tip.zAxis().dot(outwards) > 0.5 * outwards.norm() - 1e-3;
  }
}
