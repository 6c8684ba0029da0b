package org.armistice.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.RobotFileWriter;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnRobotTest {
  private static final String SLIDER =
      """
      <robot name="slider">
        <link name="rail"/><link name="cart"/>
        <link name="hand">
          <collision><geometry><mesh filename="package://parts/hand.obj"/></geometry></collision>
        </link>
        <joint name="slide" type="prismatic"><parent link="rail"/><child link="cart"/>
          <limit lower="0" upper="2" velocity="1"/></joint>
        <joint name="bolt" type="fixed"><parent link="cart"/><child link="hand"/>
          <origin xyz="0 0 0.5"/></joint>
      </robot>
      """;
  private static final String URDF = "urdf: {file: slider.urdf, tip: hand, packages: maker}";

  @TempDir Path folder;

  @BeforeEach
  void writeTheSlider() throws IOException {
    Files.writeString(folder.resolve("slider.urdf"), SLIDER);
    writeHand(0.1);
  }

  @Test
  void importsAUrdfBesideTheCellFile() throws Exception {
    Vec3 tool = load(URDF).robots().get(0).arm().worldFromTool(JointVector.of(1.5)).origin();

    assertThat(tool.distanceTo(new Vec3(1.5, 0, 0.5))).isLessThan(1e-12);
  }

  @Test
  void toolTakesTheHandsPlace() throws Exception {
    assertThat(model(load(URDF)).links())
        .filteredOn(Link::tool)
        .map(Link::name)
        .containsOnly("hand");
    assertThat(model(load(URDF + ", tool: {length: 0.2, radius: 0.02}")).links())
        .map(link -> link.name() + " " + link.tool())
        .containsExactly("hand false", "tool true");
  }

  @Test
  void fingerprintFollowsTheModelAndNotItsSource() throws Exception {
    Cell imported = load(URDF);
    Files.writeString(
        folder.resolve("slider.yaml"), RobotFileWriter.text(model(imported), List.of()));

    assertThat(load("robot_file: slider.yaml").fingerprint()).isEqualTo(imported.fingerprint());
    writeHand(0.11);
    assertThat(load(URDF).fingerprint()).isNotEqualTo(imported.fingerprint());
  }

  @Test
  void errorsNameTheCellsLineAndTheUrdfs() {
    assertThatThrownBy(() -> load(URDF.replace("maker", "other")))
        .hasMessageContaining("cell.yaml:3: robots[0].urdf cannot be used")
        .hasMessageContaining("slider.urdf:4: the collision mesh package://parts/hand.obj");
    assertThatThrownBy(() -> load(URDF + ", model: ur3")).hasMessageContaining("only one of them");
    assertThatThrownBy(() -> load("tasks: []"))
        .hasMessageContaining("needs one of model, urdf, robot_file");
  }

  private void writeHand(double size) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("maker/parts")).resolve("hand.obj"),
        "v 0 0 0\nv 0.1 0 0\nv 0 " + size + " 0\nf 1 2 3\n");
  }

  private Cell load(String keys) throws IOException, InvalidCellException {
    String text = "version: 1\nrobots:\n- {name: r1, home: [1], " + keys + "}\n";
    return CellLoader.load(Files.writeString(folder.resolve("cell.yaml"), text), List.of());
  }

  private static RobotModel model(Cell cell) {
    return cell.robots().get(0).arm().model();
  }
}
