package org.armistice.benchmarks.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Posture;
import org.armistice.drivers.TraceSink;

/** Finds how near two arms' capsules come in a run, without their loads. */
final class LeastGap implements TraceSink {
  private final List<Posture> postures;
  private final Distance distance = new Distance();
  private double least = Double.POSITIVE_INFINITY;

  LeastGap(Cell cell) {
    postures =
        cell.robots().stream()
            .map(robot -> new Posture(new Body(robot.name(), robot.arm(), Optional.empty())))
            .toList();
  }

  double metres() {
    return least;
  }

  @Override
  public void row(double time, double[] positions) {
    int offset = 0;
    for (int i = 0; i < postures.size(); i++) {
      Posture posture = postures.get(i);
      int joints = posture.body().arm().joints();
      posture.body().place(Arrays.copyOfRange(positions, offset, offset + joints), posture);
      offset += joints;
      postures.subList(0, i).forEach(other -> measure(posture, other));
    }
  }

  private void measure(Posture a, Posture b) {
    for (int part = 0; part < a.body().parts(); part++) {
      for (int other = 0;
          other < b.body().parts() && a.mayBeWithin(Math.max(0, least), part, b);
          other++) {
        least = Math.min(least, distance.betweenCapsules(a, part, b, other));
      }
    }
  }
}
