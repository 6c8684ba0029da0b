package org.armistice.coordinator;

import static org.armistice.coordinator.TwoArms.ASIDE;
import static org.armistice.coordinator.TwoArms.measured;
import static org.armistice.coordinator.TwoArms.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armistice.cell.SafetySettings;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Shape;
import org.armistice.collision.Solid;
import org.armistice.collision.Survey;
import org.armistice.coordinator.TwoArms.Word;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.Grip;
import org.armistice.transport.Plan;
import org.armistice.transport.Progress;
import org.armistice.transport.RestingObject;
import org.junit.jupiter.api.Test;

class GateTest {
  private static final String ADMITTED = "admitted";
  private static final String SUDDEN_STOPS = "safety.sudden_stops=true";

  private final Plan aside = measured(1, 0, ASIDE);
  private final Plan inTheMiddle = measured(1, 0, 0);
  private Run run = new Run(TwoArms.cell(), 1, 0);

  @Test
  void rejectsPlansThatCrossBetweenTheirKnots() {
    stand(aside, aside);
    assertThat(judge("a", swing(2, aside, 1, -ASIDE), 0)).isEqualTo(ADMITTED);
    assertThat(judge("b", swing(2, aside, 1.1, -ASIDE), 0)).contains("mm from a/");
    assertThat(judge("b", swing(3, aside, 3, -ASIDE), 0)).isEqualTo(ADMITTED);
  }

  @Test
  void aPlanHoldsItsEndForEver() {
    stand(aside, aside);
    assertThat(judge("a", swing(2, aside, 1, 0), 0)).isEqualTo(ADMITTED);
    assertThat(judge("b", swing(2, aside, 50, -ASIDE), 0)).contains("mm from a/");
  }

  @Test
  void theOldPlanStaysLiveUntilTheRobotSaysThatItRunsTheNewOne() {
    stand(inTheMiddle, aside);
    Plan leaving = swing(2, inTheMiddle, 1, ASIDE);
    assertThat(judge("a", leaving, 0)).isEqualTo(ADMITTED);
    assertThat(judge("b", swing(2, aside, 5, -ASIDE), 4)).contains("mm from a/");
    hear("a", Word.runs(leaving, 4), 4);
    assertThat(judge("b", swing(3, aside, 5, -ASIDE), 4)).isEqualTo(ADMITTED);
  }

  @Test
  void anAdmittedPlanStaysLiveUntilItIsGivenUp() {
    stand(aside, aside);
    assertThat(judge("a", swing(2, aside, 1, 0), 0)).isEqualTo(ADMITTED);
    hear("a", Word.runs(aside, 4), 4);
    assertThat(judge("b", swing(2, aside, 5, -ASIDE), 4)).contains("mm from a/");
    hear("a", Word.runs(aside, 4).givingUp(2), 4);
    assertThat(judge("b", swing(3, aside, 5, -ASIDE), 4)).isEqualTo(ADMITTED);
  }

  @Test
  void aMeasuredRobotStandsThereBeforeTheTimeThatItsAgentGuessed() {
    stand(measured(1, 4, 0), aside);
    assertThat(judge("b", swing(2, aside, 1, -ASIDE), 0)).contains("mm from a/");
  }

  @Test
  void admitsNothingBesideARobotThatHasNotSaidWhereItIs() {
    hear("a", Word.runs(aside, 0), 0);
    assertThat(judge("a", swing(2, aside, 1, 1.4), 0)).isEqualTo("b has not said where it is");
  }

  @Test
  void namesTheRuleThatAPlanBreaks() {
    stand(aside, aside);
    assertThat(judge("a", swing(2, aside, 1, 1), 1)).isEqualTo("late");
    assertThat(judge("a", swing(8, measured(7, 0, ASIDE), 1, 1), 0)).contains("does not branch");
    assertThat(judge("a", swing(2, measured(1, 0, 1.4), 1, 1), 0)).contains("does not join");
    assertThat(judge("a", push(0, 0.5, 1, 0), 0)).contains("does not end at rest");
    assertThat(judge("a", push(0, 0.1, 13, -13), 0)).contains("joint 1 exceeds its acceleration");
    assertThat(judge("a", push(0, 0.4, 9, -9), 0)).contains("joint 1 exceeds its speed");
    assertThat(judge("a", push(5, 4, 0.5, -0.5), 0)).contains("joint 6 exceeds its range");
    assertThat(judge("a", push(1, 1, 0.8, -0.8), 0)).contains("from table");
  }

  @Test
  void rejectsAGripThatWouldShiftItsObjectIntoAnother() {
    stand(aside, aside);
    assertThat(judge("a", pickBeside(0.0019), 0)).contains("a/part", "from neighbour");
    assertThat(judge("a", pickBeside(0), 0)).isEqualTo(ADMITTED);
  }

  /** A grip centres its object on the tool. This one lies off centre, 1 mm into its neighbour. */
  private Plan pickBeside(double offCentre) {
    Vec3 tool = member("a").robot.arm().worldFromTool(TwoArms.turnedTo(ASIDE)).origin();
    Shape cube = new Shape.Box(new Vec3(0.02, 0.02, 0.02));

    RestingObject part =
        new RestingObject(
            new Solid("part", cube, Pose.translation(tool.plus(new Vec3(offCentre, 0, -0.01)))), 0);
    Solid neighbour =
        new Solid(
            "neighbour", cube, Pose.translation(tool.plus(new Vec3(offCentre - 0.019, 0, -0.015))));
    run.ledger.add(part);
    run.ledger.add(new RestingObject(neighbour, 0));
    return new Plan(
        2,
        1,
        Trajectory.rest(1, TwoArms.turnedTo(ASIDE)),
        Progress.START,
        Optional.of(new Grip(Grip.Kind.PICK, part)),
        0);
  }

  @Test
  void keepsAFollowingDistanceUnderSuddenStops() {
    double usual = leastLag();
    run = new Run(TwoArms.cell(SUDDEN_STOPS), 1, 0);
    assertThat(leastLag() - usual)
        .isCloseTo(
            SafetySettings.DEFAULTS.reactionTime() + SafetySettings.DEFAULTS.brakingTime() / 2,
            within(0.03));
  }

  private double leastLag() {
    stand(aside, aside);
    judge("a", swing(2, aside, 1, -ASIDE), 0);
    return IntStream.range(0, 100)
        .mapToDouble(step -> 0.02 * step)
        .filter(lag -> judge("b", swing(2, aside, 1 + lag, -ASIDE), 0).equals(ADMITTED))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aRobotThatLeftItsPlanCountsAsAnywhereOnTheRestOfIt() {
    stand(aside, aside);
    Plan crossing = swing(2, aside, 1, -ASIDE);
    judge("a", crossing, 0);
    hear("a", Word.runs(crossing, 1.2).stopped(), 1.2);
    assertThat(run.allClear.isStopping(1.3)).isTrue();
    assertThat(judge("b", swing(2, aside, 9, -ASIDE), 8)).contains("mm from a/");
    hear("a", Word.runs(measured(3, 8, 1.44), 8), 8);
    assertThat(judge("b", swing(3, aside, 9, -ASIDE), 8)).isEqualTo(ADMITTED);
  }

  @Test
  void theAllClearEndsOneReactionTimeAfterTheLastWordOfAMovingRobot() {
    run = new Run(TwoArms.cell(SUDDEN_STOPS), 1, 0);
    stand(aside, aside);
    Plan crossing = swing(2, aside, 1, -ASIDE);
    judge("a", crossing, 0);
    hear("a", Word.runs(crossing, 1.5), 1.5);
    run.allClear.update(run.members.values(), 1.7);
    assertThat(run.allClear.until(member("b"))).isCloseTo(1.8, within(1e-9));
    run.allClear.update(run.members.values(), 1.9);
    assertThat(run.allClear.until(member("b"))).isCloseTo(1.8, within(1e-9));
    assertThat(run.allClear.isStopping(1.9)).isTrue();
  }

  @Test
  void aClockThatRanAheadIsNoEvidenceForAPlanThatSetsItBack() {
    run = new Run(TwoArms.cell(SUDDEN_STOPS), 1, 0);
    stand(aside, aside);
    hear("a", Word.runs(aside, 2), 0.9);
    judge("a", swing(2, aside, 1, -ASIDE), 0.9);
    hear("a", Word.runs(aside, 2.05), 0.95);
    run.allClear.update(run.members.values(), 1.2);
    assertThat(run.allClear.until(member("b"))).isCloseTo(1.3, within(1e-9));
  }

  @Test
  void aStopOutlastsTheSwitchTimeOfEveryPlanAdmittedBeforeIt() {
    stand(aside, aside);
    Plan crossing = swing(2, aside, 1, -ASIDE);
    judge("a", crossing, 0);
    assertThat(judge("b", swing(2, aside, 5, -ASIDE), 0)).isEqualTo(ADMITTED);
    hear("a", Word.runs(crossing, 2).stopped(), 2);
    assertThat(run.allClear.isStopping(5)).isTrue();
  }

  @Test
  void robotsFoundTooCloseMayPartAndComeNoCloser() {
    double angle = 1;
    while (gapAt(angle) > 0.006) {
      angle -= 0.001;
    }
    Plan close = measured(1, 0, angle);
    stand(inTheMiddle, close);
    assertThat(judge("b", swing(2, close, 1, angle - 0.01), 0)).contains("mm from a/");
    Plan parting = swing(3, close, 1, ASIDE);
    assertThat(judge("b", parting, 0)).isEqualTo(ADMITTED);
    hear("b", Word.runs(parting, 4), 4);
    Plan parted = TwoArms.plan(4, 3, Trajectory.rest(5, TwoArms.turnedTo(ASIDE)));
    judge("b", parted, 4);
    hear("b", Word.runs(parted, 6), 6);
    run.tidy(6);
    assertThat(judge("b", swing(5, parted, 7, angle), 6)).contains("must keep 10.0 mm");
  }

  private double gapAt(double angle) {
    return Survey.gap(
        new Body("a", member("a").robot.arm(), Optional.empty()).at(TwoArms.turnedTo(0)),
        new Body("b", member("b").robot.arm(), Optional.empty()).at(TwoArms.turnedTo(angle)),
        1,
        new Distance());
  }

  private Plan push(int joint, double step, double first, double second) {
    double[] inputs = new double[12];
    inputs[joint] = first;
    inputs[6 + joint] = second;
    return TwoArms.plan(
        2,
        1,
        Trajectory.uniform(1, step, TwoArms.turnedTo(ASIDE), JointVector.filled(6, 0), inputs));
  }

  private void stand(Plan a, Plan b) {
    hear("a", Word.runs(a, a.start()), 0);
    hear("b", Word.runs(b, b.start()), 0);
  }

  private void hear(String robot, Word word, double time) {
    run.absorb(member(robot), word.status(1, 0), time);
  }

  private String judge(String robot, Plan plan, double time) {
    Gate.Ruling ruling = run.gate.judge(member(robot), plan, time);
    return ruling instanceof Gate.Ruling.Rejected rejected
        ? rejected.reason()
        : ruling instanceof Gate.Ruling.Late ? "late" : ADMITTED;
  }

  private Member member(String robot) {
    return Objects.requireNonNull(run.members.get(robot));
  }
}
