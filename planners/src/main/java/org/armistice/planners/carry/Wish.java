package org.armistice.planners.carry;

import java.util.List;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.codec.Codec;

/**
 * All that an arm tells its group: the pose that it would like the object to have, T_obj,d0 of He
 * et al. It holds no joint data and nothing of the arm's model, and takes under 100 bytes.
 *
 * @param turn the rotation vector from the object's first orientation
 * @param departure how far this pose is from the one that the task asked for
 * @param stride the longest step of the object that the arm can follow in one round
 * @param task how many tasks the arm counts as done
 */
public record Wish(Vec3 centre, Vec3 turn, double departure, double stride, int task) {
  static final Codec<Wish> CODEC = new Codec<>(Wish.class);

  /** Departures below this count alike. */
  private static final double INDIFFERENT = 0.002;

  /**
   * What the group does: Algorithm 2, line 5.
   *
   * <p>It is the mean pose, and the paper's plain mean if all wishes depart equally. An arm that
   * departs further has something to avoid, and counts for more, so that the others do not dilute
   * its evasion. Turns are averaged as rotation vectors about the first orientation, which they
   * stay near.
   *
   * @param wishes in an order that all arms share, so that all get the same bits
   */
  static Wish agreed(List<Wish> wishes) {
    Vec3 centre = Vec3.ZERO;
    Vec3 turn = Vec3.ZERO;
    double total = 0;
    for (Wish wish : wishes) {
      double weight = INDIFFERENT * INDIFFERENT + wish.departure * wish.departure;
      centre = centre.plus(wish.centre.times(weight));
      turn = turn.plus(wish.turn.times(weight));
      total += weight;
    }
    return new Wish(
        centre.times(1 / total),
        turn.times(1 / total),
        wishes.stream().mapToDouble(Wish::departure).max().orElseThrow(),
        wishes.stream().mapToDouble(Wish::stride).min().orElseThrow(),
        wishes.stream().mapToInt(Wish::task).min().orElseThrow());
  }

  /** The wished pose of an object that began at {@code first}. */
  Pose pose(Pose first) {
    return first.moved(Vec3.ZERO, turn).withOrigin(centre);
  }

  /** Whether a neighbour's note can be worked with. */
  boolean isSound() {
    return Double.isFinite(centre.norm() + turn.norm() + departure) && stride >= 0 && task >= 0;
  }
}
