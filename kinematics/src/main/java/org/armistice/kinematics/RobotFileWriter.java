package org.armistice.kinematics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes the text that {@link RobotFile} reads. */
public final class RobotFileWriter {
  private static final int DECIMALS = 10;

  /** Angles this near to a right or a straight one are written alike however they were rounded. */
  private static final double NEARLY = 1e-9;

  private RobotFileWriter() {}

  /** The file's text, under a comment that says where its numbers come from. */
  public static String text(RobotModel model, List<String> comment) {
    List<String> lines = new ArrayList<>();
    comment.stream().flatMap(String::lines).forEach(line -> lines.add("# " + line));
    lines.add("version: " + RobotFile.VERSION);
    lines.add("name: " + word(model.name()));
    lines.add("joints:");
    model.joints().forEach(joint -> addJoint(joint, lines));
    lines.add("tip:");
    addPose(model.lastJointFromTip(), lines);
    lines.add("links:");
    model.links().forEach(link -> addLink(link, lines));
    lines.add(model.selfPairs().isEmpty() ? "self_pairs: []" : "self_pairs:");
    for (RobotModel.LinkPair pair : model.selfPairs()) {
      lines.add("- [" + word(pair.first()) + ", " + word(pair.second()) + "]");
    }
    return String.join("\n", lines) + "\n";
  }

  private static void addJoint(Joint joint, List<String> lines) {
    boolean endless = Double.isInfinite(joint.lower());
    lines.add("- name: " + word(joint.name()));
    lines.add("  kind: " + (endless ? "continuous" : joint.kind().name().toLowerCase(Locale.ROOT)));
    addPose(joint.parentFromJoint(), lines);
    lines.add("  axis: " + vector(joint.axis()));
    if (!endless) {
      lines.add("  range: [" + number(joint.lower()) + ", " + number(joint.upper()) + "]");
    }
    lines.add("  velocity: " + number(joint.velocity()));
    if (Double.isFinite(joint.effort())) {
      lines.add("  effort: " + number(joint.effort()));
    }
    Inertia body = joint.body();
    if (body.mass() > NEARLY) {
      lines.add("  body:");
      lines.add("    mass: " + number(body.mass()));
      lines.add("    centre: " + vector(body.centre()));
      lines.add("    moments: " + vector(body.moments()));
      lines.add("    products: " + vector(body.products()));
    }
  }

  private static void addLink(Link link, List<String> lines) {
    lines.add("- name: " + word(link.name()));
    lines.add("  frame: " + link.frame());
    if (link.tool()) {
      lines.add("  tool: true");
    }
    lines.add("  capsules:");
    for (Capsule capsule : link.capsules()) {
      lines.add(
          "  - {from: %s, to: %s, radius: %s}"
              .formatted(vector(capsule.from()), vector(capsule.to()), number(capsule.radius())));
    }
  }

  /** Roll and pitch are read after undoing the yaw, which stays exact at a pitch of ±90°. */
  private static void addPose(Pose pose, List<String> lines) {
    double yaw = Math.hypot(pose.xAxis().x(), pose.xAxis().y()) < NEARLY ? 0 : pose.yaw();
    Pose rest = Pose.rotation(Vec3.Z, -yaw).times(pose);
    double pitch = Math.atan2(-rest.xAxis().z(), rest.xAxis().x());
    double roll = Math.atan2(-rest.zAxis().y(), rest.yAxis().y());
    lines.add("  xyz: " + vector(pose.origin()));
    lines.add("  rpy: " + vector(new Vec3(unwrapped(roll), pitch, unwrapped(yaw))));
  }

  private static double unwrapped(double angle) {
    return angle < NEARLY - Math.PI ? angle + 2 * Math.PI : angle;
  }

  private static String vector(Vec3 v) {
    return "[" + number(v.x()) + ", " + number(v.y()) + ", " + number(v.z()) + "]";
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String word(String name) {
    return name.matches("\\w[\\w./-]*") ? name : "'" + name.replace("'", "''") + "'";
  }
}
