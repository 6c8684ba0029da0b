package org.armistice.urdf;

import java.util.ArrayList;
import java.util.List;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.Pose;

/**
 * The joints between a link and the frame of the chain that carries it.
 *
 * <p>Most branches are rigid. One that mimics a joint of the chain, as a balancing cylinder does,
 * is taken to fill all the room that it sweeps.
 */
final class Branch {

  private static final double WANTED_PADDING = 0.003;
  private static final int MAX_SWEPT_TRIANGLES = 50_000;
  private static final int MAX_STEPS = 128;

  private final List<XmlElement> joints = new ArrayList<>();
  private final List<Mimic> mimics = new ArrayList<>();
  private int frame;

  /** The branch at the end of a path from the root. */
  Branch(List<XmlElement> path, UrdfTree tree, List<XmlElement> chain)
      throws InvalidRobotException {
    for (XmlElement joint : path) {
      if (chain.contains(joint)) {
        frame++;
        joints.clear();
        mimics.clear();
      } else {
        joints.add(joint);
        mimics.add(Mimic.of(joint, tree, chain));
      }
    }
  }

  /** How many joints of the chain lie before the link. */
  int frame() {
    return frame;
  }

  /** The link's pose, with the joint that drives the branch, if any, at a position. */
  Pose frameFromLink(double driverPosition) throws InvalidRobotException {
    Pose pose = Pose.IDENTITY;
    for (int i = 0; i < joints.size(); i++) {
      pose = pose.times(UrdfJoint.held(joints.get(i), mimics.get(i).at(driverPosition)));
      if (!(pose.origin().norm() <= UrdfJoint.MAX_OFFSET_METRES)) {
        throw joints.get(i).error("this joint is over 100 m away. A URDF is in metres.");
      }
    }
    return pose;
  }

  /** The link's mesh in the frame: once, or at evenly spaced positions of its driver. */
  MeshArm.Part part(XmlElement link, boolean tool, Mesh mesh, List<Joint> chain)
      throws InvalidRobotException {
    String name = link.attribute("name");
    int[] drivers = mimics.stream().flatMapToInt(m -> m.driver().stream()).distinct().toArray();
    if (drivers.length == 0) {
      return new MeshArm.Part(name, frame, tool, mesh.mapped(frameFromLink(0)), 0);
    }
    Joint driver = chain.get(drivers[0]);
    double travel = driver.upper() - driver.lower();
    double path = travel * speed(mesh, driver);
    if (drivers.length > 1 || !(path <= UrdfJoint.MAX_OFFSET_METRES)) {
      throw link.error(
          name
              + " mimics several joints of the arm, or one with no end to its travel. Move its"
              + " <collision> to a link of the arm, as a shape that covers all its positions.");
    }
    int most = Math.min(MAX_STEPS, MAX_SWEPT_TRIANGLES / mesh.triangles());
    int steps = 1 + (int) Math.min(most, path / (2 * WANTED_PADDING));
    List<Mesh> copies = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      copies.add(mesh.mapped(frameFromLink(driver.lower() + travel * (step + 0.5) / steps)));
    }
    return new MeshArm.Part(name, frame, tool, Mesh.union(copies), path / (2 * steps));
  }

  /** A bound on how far any point of the mesh moves for each unit that the driver moves. */
  private double speed(Mesh mesh, Joint driver) throws InvalidRobotException {
    double reach = mesh.radius();
    double speed = 0;
    for (int i = joints.size() - 1; i >= 0; i--) {
      Mimic mimic = mimics.get(i);
      boolean slides = UrdfJoint.kind(joints.get(i)) == Joint.Kind.PRISMATIC;
      speed += Math.abs(mimic.multiplier()) * (slides ? 1 : reach);
      reach += UrdfTree.origin(joints.get(i)).origin().norm();
      if (slides) {
        reach += Math.max(Math.abs(mimic.at(driver.lower())), Math.abs(mimic.at(driver.upper())));
      }
    }
    return speed;
  }
}
