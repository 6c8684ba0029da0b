package org.armistice.urdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.RobotFile;
import org.armistice.kinematics.RobotFileWriter;
import org.armistice.kinematics.RobotModel;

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
        RobotFile.parse("the robot file of " + arm.name(), text),
        slack,
        Warnings.of(arm, links, pairs));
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
}
