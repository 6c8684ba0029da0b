package org.armistice.app.driven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.drivers.ControllerDriver;
import org.armistice.drivers.ur.Line;
import org.armistice.drivers.ur.Rtde;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UrDriverTest {
  @TempDir Path folder;

  private Cell cell(String model, String... settings) throws Exception {
    return Rig.twoArms(
        folder, model, Stream.concat(UrRig.drivers(2).stream(), Stream.of(settings)).toList());
  }

  private UrRig rig(String... mishaps) throws Exception {
    Cell cell = cell("ur3");
    return new UrRig(cell, cell, mishaps);
  }

  @Test
  void staysSmoothThroughJitterAndPauses() throws Exception {
    Cell cell = cell("ur3e");
    UrRig rig = new UrRig(cell, cell);
    SplittableRandom random = new SplittableRandom(1);
    // Up to 15 ms each way, and nothing passes for 40 ms in every 430.
    rig.arrival =
        sent -> sent + Math.max(0.015 * Math.pow(random.nextDouble(), 3), 0.04 - sent % 0.43);

    assertThat(rig.run().done()).isTrue();

    assertThat(rig.stops("r1") + rig.stops("r2")).isZero();
    assertThat(rig.peakAcceleration()).isLessThan(3.3);
    rig.assertGrips();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"protective-stop", "safeguard-stop", "emergency-stop", "slider-50", "disconnect"})
  void stopsBothArmsAndResumesAfterA(String mishap) throws Exception {
    UrRig rig = rig("r1:" + mishap + ":0.6:1.5");

    assertThat(rig.run().done()).isTrue();

    assertThat(rig.stops("r1")).isPositive();
    assertThat(rig.stops("r2")).isPositive();
    rig.assertGrips();
  }

  /** The arm leaves the grip point while it brakes, and must neither forget nor drop its load. */
  @Test
  void keepsAGripThatEndsWhileTheArmBrakes() throws Exception {
    UrRig rig = rig();
    double[] grippedAt = {Double.NaN};
    rig.arrival =
        sent -> {
          grippedAt[0] = Double.isNaN(grippedAt[0]) && rig.holds("r1") ? sent : grippedAt[0];
          double since = sent - grippedAt[0];
          return since > 0.26 && since < 1.2 ? grippedAt[0] + 1.2 : sent;
        };

    assertThat(rig.run().done()).isTrue();

    assertThat(rig.stops("r1")).isPositive();
    rig.assertGrips();
  }

  @Test
  void givesTheGripperItsTimeAlthoughItWasToldLate() throws Exception {
    Cell cell = cell("ur3", "safety.reaction_time=1");
    UrRig rig = new UrRig(cell, cell);
    Arm arm = cell.robots().get(0).arm();
    List<Double> atObject = new ArrayList<>();
    List<Double> holding = new ArrayList<>();
    rig.arrival =
        sent -> {
          JointVector q =
              rig.rows.isEmpty()
                  ? cell.robots().get(0).home()
                  : JointVector.of(Arrays.copyOf(rig.rows.get(rig.rows.size() - 1), 6));
          if (arm.worldFromTool(q).origin().distanceTo(new Vec3(0.3, 0.18, 0.035)) < 0.002) {
            (rig.holds("r1") ? holding : atObject).add(sent);
          }
          return atObject.isEmpty() ? sent : Math.max(sent, atObject.get(0) + 0.4);
        };

    assertThat(rig.run().done()).isTrue();

    assertThat(holding.get(holding.size() - 1) - holding.get(0)).isGreaterThan(cell.gripTime());
  }

  @Test
  void brakesAlongAnAcknowledgedPlanWhenTheCableIsCut() throws Exception {
    Cell cell = cell("ur3", "simulation.time_limit=1");
    UrRig rig = new UrRig(cell, cell);
    int[] cutRow = {0};
    rig.arrival =
        sent -> {
          int last = rig.rows.size() - 1;
          boolean fast =
              last > 0 && Math.abs(rig.rows.get(last)[0] - rig.rows.get(last - 1)[0]) > 0.008;
          cutRow[0] = cutRow[0] == 0 && fast && sent % 0.1 > 0.05 ? last : cutRow[0];
          return cutRow[0] > 0 ? Double.POSITIVE_INFINITY : sent;
        };

    assertThat(rig.run().done()).isFalse();

    ControllerDriver driver = rig.drivers.get("r1");
    double cut = driver.planTime(rig.now);
    Trajectory path = driver.chain().motionFrom(cut);
    JointVector end = JointVector.of(Arrays.copyOf(rig.rows.get(rig.rows.size() - 1), 6));
    double offPath =
        IntStream.range(0, 6000)
            .mapToDouble(k -> path.position(cut + k * 1e-4).distanceTo(end))
            .min()
            .orElseThrow();
    assertThat(offPath).isLessThan(3e-4);
    assertThat(end.distanceTo(path.position(cut))).isGreaterThan(0.1);
    assertThat(end.distanceTo(path.endPosition())).isGreaterThan(0.01);
    assertThat(driver.mode(rig.now)).isEqualTo(Message.Telemetry.Mode.BRAKING);
  }

  @Test
  void refusesPlansThatComeLateAndPlansFurtherAhead() throws Exception {
    Cell cell = cell("ur3", "safety.reaction_time=0.6");
    UrRig rig = new UrRig(cell, cell);
    rig.arrival = sent -> sent + 0.05;

    assertThat(rig.run().done()).isTrue();

    assertThat(rig.stops("r1") + rig.stops("r2")).isZero();
    assertThat(rig.peakAcceleration()).isLessThan(3.6);
  }

  @Test
  void waitsAfterSomebodyHasPausedTheProgram() throws Exception {
    Cell cell = cell("ur3", "simulation.time_limit=4");
    UrRig rig = new UrRig(cell, cell, "r1:pause:0.5:100");

    assertThat(rig.run().done()).isFalse();

    assertThat(rig.drivers.get("r1").hindrance().orElseThrow()).contains("paused or stopped");
    assertThat(rig("r1:pause:0.5:100", "r1:slider-50:2:0.5").run().done()).isTrue();
  }

  @Test
  void refusesAnArmOfAnotherModel() throws Exception {
    UrRig rig = new UrRig(cell("ur3"), cell("ur3e"));

    assertThat(rig.hindranceAfter(2).orElseThrow()).contains("it is no ur3");
    assertThat(rig.drivers.get("r1").isKnown()).isFalse();
  }

  @Test
  void refusesAnArmThatIsNotAtHome() throws Exception {
    UrRig rig = new UrRig(cell("ur3"), cell("ur3", "robots.0.home.5=0.1"));

    assertThat(rig.hindranceAfter(2).orElseThrow())
        .contains("joint 6 (wrist_3_joint) is at 0.10, and its home is 0.00");
    assertThat(rig.drivers.get("r1").isKnown()).isFalse();
    assertThat(rig.drivers.get("r2").isKnown()).isTrue();
  }

  @Test
  void namesARegisterThatAnotherClientHolds() throws Exception {
    UrRig rig = rig();
    new Rtde(rig.dial("r1", Line.Port.RTDE))
        .send(
            Rtde.SET_UP_INPUTS,
            out -> out.put("input_int_register_3".getBytes(StandardCharsets.US_ASCII)));

    assertThat(rig.hindranceAfter(2).orElseThrow())
        .contains("another client holds input_int_register_3");
  }
}
