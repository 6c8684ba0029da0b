package org.armistice.planners.fixedpath.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.armistice.cell.FixedPathSettings;
import org.armistice.cell.FixedPathSettings.Search;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExplorationTest {
  private static List<Integer> all(Space space) {
    return IntStream.range(0, space.robots()).boxed().toList();
  }

  private static Exploration begin(
      Space space, Search search, List<Integer> priority, int lookahead, boolean optimise) {
    boolean[] arrives = new boolean[space.robots()];
    Arrays.fill(arrives, true);
    FixedPathSettings settings = new FixedPathSettings(search, List.of(), 1, lookahead, optimise);
    return new Exploration(space, new int[space.robots()], arrives, priority, settings);
  }

  private static Exploration finish(Exploration exploration, int budget) {
    for (int cycle = 0; cycle < 100_000 && !exploration.isComplete(); cycle++) {
      exploration.advance(budget);
    }
    assertThat(exploration.isComplete()).isTrue();
    return exploration;
  }

  private static List<List<Integer>> points(Exploration exploration) {
    return exploration.curve().stream().map(OverallImpact::boxed).toList();
  }

  private static long backwardSteps(Exploration exploration) {
    List<int[]> curve = exploration.curve();
    return IntStream.range(1, curve.size())
        .filter(k -> curve.get(k)[0] < curve.get(k - 1)[0] || curve.get(k)[1] < curve.get(k - 1)[1])
        .count();
  }

  /** Each step is to a neighbour, and is free whichever of its robots have made it so far. */
  private static void assertIsFree(Grids grids, Exploration exploration) {
    List<int[]> curve = exploration.curve();
    for (int k = 1; k < curve.size(); k++) {
      for (int made = 0; made < 1 << grids.robots(); made++) {
        List<Integer> between = new ArrayList<>();
        for (int i = 0; i < grids.robots(); i++) {
          assertThat(Math.abs(curve.get(k)[i] - curve.get(k - 1)[i])).isLessThan(2);
          between.add(curve.get(k - (made >> i & 1))[i]);
        }
        assertThat(grids.holds(all(grids), between)).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 31, 9, 150, COMPLETE",
    "2, 31, 9, 60, WALL_FOLLOWER",
    "3, 12, 4, 120, COMPLETE",
    "3, 12, 4, 30, OVERALL_IMPACT"
  })
  void findsACurveExactlyWhereAFloodDoes(
      int robots, int size, int rectangles, int seeds, Search search) {
    int solvable = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Grids grids = Grids.random(robots, size, rectangles, seed);
      Exploration exploration = finish(begin(grids, search, all(grids), 10, seed % 2 == 0), 50);
      boolean expected = grids.isSolvable(all(grids));
      solvable += expected ? 1 : 0;
      assertThat(exploration.impasses().isEmpty()).as("seed %d", seed).isEqualTo(expected);
      assertIsFree(grids, exploration);
      if (expected) {
        assertThat(exploration.curve().get(exploration.curve().size() - 1)).containsOnly(size - 1);
      } else if (exploration.impasses().get(0).proof() == Impasse.Proof.PAIR) {
        Impasse impasse = exploration.impasses().get(0);
        assertThat(grids.isSolvable(List.of(impasse.robot(), impasse.other())))
            .as("seed %d", seed)
            .isFalse();
      }
    }
    assertThat(solvable).isStrictlyBetween(seeds / 10, seeds);
  }

  @Test
  void anImpasseNamesTheTwoRobotsAndTheirPlacesAndTheThirdGoesOn() {
    Grids grids = new Grids(3, 20).block(0, 0, 19, 2, 12, 13);
    Exploration exploration = finish(begin(grids, Search.COMPLETE, all(grids), 100, true), 50);
    assertThat(exploration.impasses())
        .containsExactly(new Impasse(2, 11, 0, 19, Impasse.Proof.PAIR));
    assertThat(exploration.curve().get(exploration.curve().size() - 1)).containsExactly(19, 19, 0);
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void theBudgetChangesTheWaitingAndNeverTheCurve(Search search) {
    Exploration slow =
        finish(begin(Grids.random(3, 20, 2, 5), search, List.of(2, 0, 1), 10, true), 2);
    Exploration quick =
        finish(begin(Grids.random(3, 20, 2, 5), search, List.of(2, 0, 1), 10, true), 500);
    assertThat(points(slow)).isEqualTo(points(quick));
    assertThat(slow.pointsChecked()).isEqualTo(quick.pointsChecked());
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void theFavouredRobotPassesFirst(Search search) {
    for (int first = 0; first < 2; first++) {
      Grids grids = new Grids(2, 30).block(0, 10, 15, 1, 10, 15);
      Exploration exploration =
          finish(begin(grids, search, List.of(first, 1 - first), 100, true), 2);
      assertThat(exploration.gotLost()).isFalse();
      assertThat(exploration.curve().get(16)[first]).isEqualTo(16);
      assertThat(exploration.curve().get(16)[1 - first]).isEqualTo(9);
    }
  }

  @Test
  void theOptimisationTurnsARetreatIntoAWait() {
    Grids pocket = new Grids(2, 40).block(0, 10, 22, 1, 18, 22).block(0, 18, 22, 1, 8, 22);
    Exploration plain = finish(begin(pocket, Search.WALL_FOLLOWER, List.of(0, 1), 100, false), 2);
    Exploration optimised =
        finish(begin(pocket, Search.WALL_FOLLOWER, List.of(0, 1), 100, true), 2);
    assertThat(plain.gotLost() || optimised.gotLost()).isFalse();
    assertThat(backwardSteps(plain)).isEqualTo(10);
    assertThat(backwardSteps(optimised)).isZero();
    assertIsFree(pocket, optimised);
  }

  @Test
  void aRobotBacksUpWhereNothingElseHelps() {
    Grids bends = new Grids(2, 30).block(0, 5, 8, 1, 0, 20).block(0, 15, 18, 1, 8, 29);
    Exploration exploration = finish(begin(bends, Search.COMPLETE, List.of(0, 1), 10, true), 20);
    assertThat(exploration.impasses()).isEmpty();
    assertThat(backwardSteps(exploration)).isGreaterThanOrEqualTo(14);
  }

  @Test
  void theRobotsCanSetOutLongBeforeTheEndOfTheirPathsIsChecked() {
    Grids open = new Grids(2, 2000);
    Exploration exploration = begin(open, Search.COMPLETE, List.of(0, 1), 40, true);
    exploration.advance(300);
    assertThat(open.checks()).isLessThan(320);
    assertThat(exploration.curve()).hasSizeBetween(20, 100);
  }
}
