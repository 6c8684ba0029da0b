package org.armistice.kinematics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrajectoryTest {
  private static final JointVector STILL = JointVector.of(0, 0);

  /** From t = 1: the first joint speeds up to 2, cruises and stops; the second does half, back. */
  private final Trajectory move =
      new Trajectory(
          new double[] {1, 2, 4, 4.5},
          JointVector.of(10, 0),
          STILL,
          new double[] {2, -1, 0, 0, -4, 2});

  @ParameterizedTest
  @CsvSource({"0, 0, 0, 0", "1.5, 0.25, 1, 2", "2, 1, 2, 0", "4.25, 5.375, 1, -4", "9, 5.5, 0, 0"})
  void followsTheLawsOfConstantAcceleration(double time, double way, double speed, double push) {
    assertThat(move.position(time).toArray()).containsExactly(10 + way, 0 - way / 2);
    assertThat(move.speed(time).toArray()).containsExactly(speed, 0 - speed / 2);
    assertThat(move.accelerationAt(time, 0)).isEqualTo(push);
  }

  @Test
  void peakSpeedsCountTheKnotsInsideTheSpan() {
    double[] peaks = new double[2];

    move.peakSpeeds(1.5, 4.4, peaks);
    assertThat(peaks).containsExactly(2, 1);
    move.peakSpeeds(0, 1.25, peaks);
    assertThat(peaks).containsExactly(0.5, 0.25);
    move.peakSpeeds(5, 6, peaks);
    assertThat(peaks).containsExactly(0, 0);
  }

  @Test
  void laterPartIsTheSameMotion() {
    Trajectory later = move.from(1.7);

    assertThat(later.start()).isEqualTo(1.7);
    for (double time : new double[] {1.7, 2, 3.3, 4.4, 7}) {
      assertThat(later.position(time).distanceTo(move.position(time))).isLessThan(1e-12);
    }
    assertThat(move.from(8).position(0)).isEqualTo(JointVector.of(15.5, -2.75));
  }

  @Test
  void branchTakesOverAtItsStart() {
    Trajectory brake =
        Trajectory.uniform(3, 1, move.position(3), move.speed(3), new double[] {-2, 1});

    Trajectory joined = move.then(brake);

    assertThat(joined.position(1.5)).isEqualTo(move.position(1.5));
    assertThat(joined.end()).isEqualTo(4);
    assertThat(joined.endPosition()).isEqualTo(JointVector.of(14, -2));
    assertThat(joined.endsAtRest()).isTrue();
  }

  @Test
  void restsUntilALaterBranch() {
    Trajectory next = Trajectory.uniform(6, 1, move.endPosition(), STILL, new double[] {2, 0});

    Trajectory joined = move.then(next);

    assertThat(joined.position(5.5)).isEqualTo(JointVector.of(15.5, -2.75));
    assertThat(joined.endPosition()).isEqualTo(JointVector.of(16.5, -2.75));
    assertThat(joined.endsAtRest()).isFalse();
  }

  @Test
  void refusesWhatIsNoMotion() {
    assertThatThrownBy(() -> new Trajectory(new double[] {1, 1}, STILL, STILL, new double[2]))
        .hasMessageContaining("must rise");
    assertThatThrownBy(() -> new Trajectory(new double[] {1, 2}, STILL, STILL, new double[3]))
        .hasMessageContaining("differ in number");
    assertThatThrownBy(() -> Trajectory.uniform(0, 1, STILL, STILL, new double[] {0, Double.NaN}))
        .hasMessageContaining("not finite");
  }
}
