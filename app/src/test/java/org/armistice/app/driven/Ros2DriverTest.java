package org.armistice.app.driven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Ros2DriverTest {
  @TempDir Path folder;

  private Ros2Rig rig(String... settings) throws Exception {
    return new Ros2Rig(
        Rig.twoArms(
            folder,
            "ur3",
            Stream.concat(Ros2Rig.drivers().stream(), Stream.of(settings)).toList()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void reproducesThePlansWithinAHair(boolean suddenStops) throws Exception {
    Ros2Rig rig = rig("safety.tracking_tolerance=1mm", "safety.sudden_stops=" + suddenStops);

    assertThat(rig.run().done()).isTrue();

    assertThat(rig.stops("r1") + rig.stops("r2")).isZero();
    assertThat(rig.peakAcceleration()).isLessThan(3.5);
    rig.assertGrips();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void noticesAnArmThatFallsBehindAndResumesWithoutALeap(double scaling) throws Exception {
    Ros2Rig rig = rig();
    rig.scaling = time -> time > 1.5 && time < 3 ? scaling : 1;

    assertThat(rig.run().done()).isTrue();

    assertThat(rig.stops("r1")).isPositive();
    assertThat(rig.stops("r2")).isPositive();
    for (int k = 1; k < rig.rows.size(); k++) {
      assertThat(rig.rows.get(k)).containsExactly(rig.rows.get(k - 1), within(0.04));
    }
    rig.assertGrips();
  }

  @Test
  void namesTheJointsThatItMisses() throws Exception {
    assertThat(rig("robots.0.driver.ros2.prefix=left_").hindranceAfter(2).orElseThrow())
        .contains("left_shoulder_pan_joint", "prefix");
  }

  @Test
  void comparesTheModelWithThePublishedDescription() throws Exception {
    assertThat(hindranceIfDescribedAs("ur3")).isEmpty();
    assertThat(hindranceIfDescribedAs("ur3e").orElseThrow()).contains("it is no ur3");
    assertThat(hindranceIfDescribedAs("panda").orElseThrow())
        .contains("no joint is named r1_wrist_3_joint");
  }

  private Optional<String> hindranceIfDescribedAs(String model) throws Exception {
    Ros2Rig rig = rig("robots.0.driver.ros2.description=/description");
    StringBuilder urdf = new StringBuilder("<robot name='arm'><link name='0'/>");
    int link = 0;
    for (Joint joint : RobotModels.builtIn(model).orElseThrow().joints()) {
      Pose pose = joint.parentFromJoint();
      // Every joint of these arms is turned by a roll and a yaw at most.
      double roll = Math.atan2(pose.yAxis().z(), pose.zAxis().z());
      urdf.append(
          ("<link name='%d'/><joint name='r1_%s' type='continuous'><parent link='%d'/><child link='%1$d'/>"
                  + "<origin xyz='%s %s %s' rpy='%s 0 %s'/><axis xyz='0 0 1'/><limit velocity='1'/></joint>")
              .formatted(
                  link + 1,
                  joint.name(),
                  link++,
                  pose.origin().x(),
                  pose.origin().y(),
                  pose.origin().z(),
                  roll,
                  pose.yaw()));
    }
    rig.urdf = urdf + "</robot>";
    return rig.hindranceAfter(2);
  }
}
