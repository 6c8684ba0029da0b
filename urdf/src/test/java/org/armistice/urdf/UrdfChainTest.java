package org.armistice.urdf;

import static org.armistice.urdf.Urdfs.BALL;
import static org.armistice.urdf.Urdfs.LIMIT;
import static org.armistice.urdf.Urdfs.joint;
import static org.armistice.urdf.Urdfs.link;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrdfChainTest {
  private static final String OBJ = "v 0 0 0\nv 100 0 0\nv 0 200 300\nf 1 2 3\n";
  private static final String CUBE = "<box size='0.2 0.2 0.2'/>";

  @TempDir Path folder;

  @Test
  void foldsFixedJointsIntoTheChain() throws Exception {
    MeshArm arm =
        read(
            link("world"),
            link("rail"),
            link("cart"),
            link("boom", "0 0 0", BALL),
            link("tip"),
            joint("fixed", "world", "rail", "<origin xyz='0 0 2' rpy='0 0 1.5707963267948966'/>"),
            joint("prismatic", "rail", "cart", "<origin xyz='1 0 0'/>" + LIMIT),
            joint("continuous", "cart", "boom", "<axis xyz='0 0 -2'/>" + LIMIT),
            joint("fixed", "boom", "tip", "<origin xyz='0.5 0 0'/>"));

    RobotModel model =
        new RobotModel("arm", arm.joints(), List.of(), arm.lastJointFromTip(), List.of());
    JointVector q = JointVector.of(0.25, Math.PI / 2);
    Vec3 tip = new Arm(model, Pose.IDENTITY, q, q).worldFromTool(q).origin();
    assertThat(tip.distanceTo(new Vec3(0.5, 1.25, 2))).isLessThan(1e-12);
    assertThat(arm.joints())
        .extracting(Joint::upper)
        .containsExactly(2.0, Double.POSITIVE_INFINITY);
  }

  @Test
  void holdsTheHandsJointsAtZeroAndTheirMimicsWhereThatPutsThem() throws Exception {
    MeshArm arm =
        read(
            link("base"),
            link("tip", "0 0 0", CUBE),
            link("a", "0 0 0", CUBE),
            link("b", "0 0 0", CUBE),
            link("c", "0 0 0", CUBE),
            link("camera", "0 0 0", CUBE),
            joint("revolute", "base", "tip", LIMIT),
            joint("revolute", "base", "camera", ""),
            joint("prismatic", "tip", "a", "<origin xyz='1 0 0'/>"),
            joint("prismatic", "tip", "b", "<mimic joint='to_a' multiplier='7' offset='2'/>"),
            joint("prismatic", "tip", "c", "<mimic joint='to_b' multiplier='3' offset='1'/>"));

    assertThat(arm.parts())
        .map(
            p ->
                "%s %d %s %d"
                    .formatted(p.name(), p.frame(), p.tool(), Math.round(p.mesh().low().x())))
        .containsExactly(
            "camera 0 false 0", "tip 1 false 0", "a 1 true 1", "b 1 true 2", "c 1 true 7");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"package://maker/meshes/m.OBJ", "../meshes/m.OBJ", "file://../meshes/m.OBJ"})
  void findsAndScalesMeshes(String name) throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("maker/meshes")).resolve("m.OBJ"), OBJ);
    String mesh = "<mesh filename='" + name + "' scale='0.01 -0.01 0.01'/>";
    Path urdf =
        Urdfs.write(
            folder.resolve("maker/urdf"),
            link("base"),
            link("tip", "0 0 1", mesh),
            joint("revolute", "base", "tip", LIMIT));

    for (Optional<Path> packages : List.of(Optional.of(folder), Optional.<Path>empty())) {
      Mesh read = UrdfChain.read(urdf, "tip", packages).parts().get(0).mesh();
      assertThat(read.corner(2).distanceTo(new Vec3(0, -2, 4))).isLessThan(1e-12);
    }
  }

  @Test
  void ignoresWhatOnlySimulatorsAndViewersRead() throws Exception {
    MeshArm arm =
        read(
            "<link name='base'><visual><geometry><mesh filename='no.glb'/></geometry></visual></link>",
            link("tip", "0 0 0", CUBE),
            joint("revolute", "base", "tip", LIMIT),
            "<gazebo><sensor:camera file='$(find maker)/x'/></gazebo>",
            "<transmission><joint name='to_tip'/></transmission>");

    assertThat(arm.parts()).extracting(MeshArm.Part::name).containsExactly("tip");
    assertThat(arm.shapeless()).containsExactly("base");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <link name='base'/>     | <xacro:include filename='a'/>        | :2: this is a xacro file. Expand
          radius='0.05'           | radius='${r}'                        | :3: this is a xacro file
          radius='0.05'           | radius='thick'                       | :3: radius of <sphere> holds "thick"
          <sphere radius='0.05'/> | <mesh filename='gone.stl'/>          | gone.stl is missing. Put it there
          <sphere radius='0.05'/> | <mesh filename='package://p/a.stl'/> | to the folder that holds "p"
          <sphere radius='0.05'/> | <mesh filename='a.glb'/>             | :3: a.glb is not STL, OBJ or COLLADA
          <sphere radius='0.05'/> | <mesh filename='model://p/a.stl'/>   | is not a local file
          <sphere radius='0.05'/> | <mesh filename='m.obj'/>             | drawn in millimetres
          <sphere radius='0.05'/> | <cone/>                              | :3: <cone> is not a URDF shape
          collision               | visual                               | no moving link has a <collision>
          <limit                  | <other                               | :4: joint to_tip has no speed limit
          velocity='3'            | velocity='0'                         | :4: joint to_tip has no speed limit
          lower='-1' upper='2'    | effort='1'                           | :4: joint to_tip has no range
          <limit                  | <axis xyz='0 0 0'/><limit            | needs an axis that is not zero
          <limit                  | <origin xyz='0 0'/><limit            | has 2 numbers, not 3
          <limit                  | <origin xyz='0 0 350'/><limit        | A URDF is in metres
          <limit                  | <mimic joint='x'/><limit             | Coupled joints cannot be planned
          revolute                | floating                             | :4: joint to_tip is floating
          revolute                | fixed                                | 0 joints move
          'tip'                   | 'flange'                             | the ends are flange
          parent link='base'      | parent link='bass'                   | the link bass, which is not defined
          parent link='base'      | parent link='tip'                    | closes a loop
          name='base'             | name='tip'                           | :3: two links are named tip
          </joint>                | </junt>                              | :4: not valid XML
          """)
  void saysWhatToDo(String right, String wrong, String message) throws Exception {
    Files.writeString(folder.resolve("m.obj"), OBJ);
    String urdf =
        String.join(
            "\n",
            link("base"),
            link("tip", "0 0 0", BALL),
            joint("revolute", "base", "tip", LIMIT));

    assertThatThrownBy(() -> read(urdf.replace(right, wrong)))
        .isInstanceOf(InvalidRobotException.class)
        .hasMessageContaining(message);
  }

  @Test
  void resolvesNoEntity() throws Exception {
    Path other = Files.writeString(folder.resolve("other.xml"), link("tip", "0 0 0", BALL));
    Path urdf = Urdfs.write(folder, link("base"), "&e;", joint("revolute", "base", "tip", LIMIT));
    String doctype = "<!DOCTYPE robot [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    Files.writeString(urdf, doctype + Files.readString(urdf));

    assertThatThrownBy(() -> UrdfChain.read(urdf, "tip", Optional.empty()))
        .hasMessageContaining("arm.urdf:1: XML entities are never resolved");
  }

  @Test
  void boundsDepthAndSize() {
    assertThatThrownBy(() -> read("<a>".repeat(5000))).hasMessageContaining("nested too deeply");
    assertThatThrownBy(() -> read(" ".repeat(17 << 20))).hasMessageContaining("limit of 16 MiB");
  }

  private MeshArm read(String... elements) throws IOException, InvalidRobotException {
    return UrdfChain.read(Urdfs.write(folder, elements), "tip", Optional.empty());
  }
}
