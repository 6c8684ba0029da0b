package org.armistice.planners.fixedpath;

import java.util.List;
import org.armistice.transport.codec.Codec;

/**
 * What a robot on a taught path posts for its neighbours each round. Robots go by their places in
 * the cell's list.
 *
 * @param serial changes with each bulletin, which shows that its robot is still there
 * @param generation rises whenever any robot of the group has had to change its stake
 * @param stakes those of this generation that the robot has heard of, its own included
 * @param step how many steps of its itinerary the robot is committed to
 * @param waitsFor the robot that it waits for, the one that that one waits for, and so on
 */
record Bulletin(
    double serial, long generation, List<Stake> stakes, int step, List<Integer> waitsFor) {
  static final Codec<Bulletin> CODEC = new Codec<>(Bulletin.class);

  /**
   * One robot's input to the search: its course, and the neighbours that it expects to take part.
   */
  record Stake(int robot, List<Integer> peers, Course course) {}
}
