package org.armistice.planners.fixedpath;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.armistice.kinematics.JointVector;
import org.junit.jupiter.api.Test;

class AgreementTest {
  private static Course course(double angle) {
    return new Course(
        List.of(JointVector.of(angle)),
        List.of(new Course.Piece(0, 0, 1)),
        0,
        Course.Ending.STAYS,
        Optional.empty(),
        List.of());
  }

  private static Bulletin bulletin(Agreement agreement) {
    return new Bulletin(0, agreement.generation(), agreement.stakes(), 0, List.of());
  }

  /** Five robots in a row, each of which hears only those beside it, and often something old. */
  @Test
  void aRowAgreesOnTheNewestCoursesDespiteLossesChangesAndRestarts() {
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Agreement[] row = new Agreement[5];
      Arrays.setAll(row, Agreement::new);
      double[] angles = new double[row.length];
      Map<Integer, Bulletin> relayed = new HashMap<>();
      for (int round = 0; round < 600; round++) {
        int robot = random.nextInt(row.length);
        boolean changes = round < 200 && random.nextInt(15) == 0;
        angles[robot] += changes ? 1 : 0;
        row[robot] = changes && random.nextBoolean() ? new Agreement(robot) : row[robot];
        List<Integer> peers =
            Stream.of(robot - 1, robot + 1).filter(i -> i >= 0 && i < row.length).toList();
        List<Bulletin> heard =
            peers.stream().filter(relayed::containsKey).map(relayed::get).toList();
        row[robot].hear(heard, peers, changes, () -> course(angles[robot]));
        if (random.nextInt(3) > 0) {
          relayed.put(robot, bulletin(row[robot]));
        }
      }
      for (Agreement agreement : row) {
        assertThat(agreement.isComplete() && agreement.isSharedBy(bulletin(row[0])))
            .as("seed %d", seed)
            .isTrue();
      }
      assertThat(row[0].stakes().stream().map(Bulletin.Stake::course))
          .containsExactlyElementsOf(
              Arrays.stream(angles).mapToObj(AgreementTest::course).toList());
    }
  }
}
