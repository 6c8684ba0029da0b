package org.armistice.urdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshFormatsTest {
  private static final Path FILE = Path.of("m");
  private static final List<Vec3> TRIANGLE = List.of(Vec3.X, new Vec3(0, 2, 0), new Vec3(0, 0, 3));
  private static final String TEXT_STL =
      """
      solid one
       facet normal 0 0 0
        outer loop
         vertex 1 0 0
         VERTEX\t0 2.0e0 0
         vertex 0 0 3
        endloop
       endfacet
      endsolid one
      """;

  /** A unit square, with a normal's index before each vertex's. */
  private static final String COLLADA =
      """
      <COLLADA><asset><unit meter="0.01"/><up_axis>Y_UP</up_axis></asset>
      <library_geometries><geometry id="g"><mesh>
       <source id="s"><float_array>0 0 0 1 0 0 1 1 0 0 1 0</float_array>
        <technique_common><accessor stride="3"/></technique_common></source>
       <vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
       <KIND><input semantic="NORMAL" offset="0"/><input semantic="VERTEX" offset="1"/>FACES</KIND>
      </mesh></geometry></library_geometries>
      <library_nodes><node id="n"><instance_geometry url="#g"/></node></library_nodes>
      <library_visual_scenes><visual_scene id="w">
       <node><matrix>1 0 0 100 0 1 0 0 0 0 1 0 0 0 0 1</matrix>
        <node><translate>0 0 50</translate><rotate>0 0 1 90</rotate><scale>200 300 1</scale>
         <instance_node url="#n"/></node></node>
      </visual_scene></library_visual_scenes>
      <scene><instance_visual_scene url="#w"/></scene></COLLADA>
      """;

  @Test
  void readsTextStl() throws InvalidRobotException {
    assertThat(corners(StlFormat.parse(FILE, TEXT_STL.getBytes(UTF_8)))).isEqualTo(TRIANGLE);
  }

  @Test
  void readsBinaryStlWhoseHeaderBeginsWithSolid() throws InvalidRobotException {
    assertThat(corners(StlFormat.parse(FILE, binaryStl(1)))).isEqualTo(TRIANGLE);
  }

  @Test
  void refusesStlThatIsCutShort() {
    assertThatThrownBy(() -> StlFormat.parse(FILE, binaryStl(Integer.MAX_VALUE)))
        .hasMessageContaining("announces 2147483647 triangles and holds 1");
    assertThatThrownBy(
            () -> StlFormat.parse(FILE, TEXT_STL.replace("endsolid", "").getBytes(UTF_8)))
        .hasMessageContaining("cut short");
  }

  @Test
  void refusesVerticesThatAreNoNumbers() {
    assertThatThrownBy(
            () -> StlFormat.parse(FILE, TEXT_STL.replace("2.0e0", "2,0").getBytes(UTF_8)))
        .hasMessage("m:5: \"2,0\" is not a number.");
    assertThatThrownBy(
            () -> StlFormat.parse(FILE, TEXT_STL.replace("2.0e0", "NaN").getBytes(UTF_8)))
        .hasMessageContaining("not finite");
  }

  @Test
  void readsObjWithEveryKindOfIndex() throws InvalidRobotException {
    String obj = "\ufeffv 1 0 0\nv 0 2 0 # two\nvn 0 0 1\nv 0 0 3 1\nf 1/1 2//1 \\\n -1/1/1\n";

    assertThat(corners(ObjFormat.parse(FILE, obj.getBytes(UTF_8)))).isEqualTo(TRIANGLE);
    assertThatThrownBy(() -> ObjFormat.parse(FILE, (obj + "f 1 2 4").getBytes(UTF_8)))
        .hasMessage("m:7: there is no vertex 4.");
  }

  @ParameterizedTest
  @CsvSource({
    "triangles, <p>9 0 9 1 9 2 9 0 9 2 9 3</p>",
    "polylist, <vcount>4</vcount><p>9 0 9 1 9 2 9 3</p>",
    "polygons, <p>9 0 9 1 9 2</p><ph><p>9 0 9 2 9 3</p></ph>",
    "trifans, <p>9 0 9 1 9 2 9 3</p>",
    "tristrips, <p>9 0 9 1 9 3 9 2</p>"
  })
  void readsColladaWithItsUnitAndItsNodes(String kind, String faces) throws InvalidRobotException {
    byte[] file = COLLADA.replace("KIND", kind).replace("FACES", faces).getBytes(UTF_8);

    Mesh mesh = ColladaFormat.parse(FILE, file);

    assertThat(mesh.area()).isCloseTo(6, within(1e-12));
    assertThat(mesh.low().distanceTo(new Vec3(-2, 0, 0.5))).isLessThan(1e-12);
    assertThat(mesh.size().distanceTo(new Vec3(3, 2, 0))).isLessThan(1e-12);
  }

  @Test
  void refusesAColladaNodeThatContainsItself() {
    String loop = COLLADA.replace("<instance_geometry url=\"#g\"/>", "<instance_node url=\"#n\"/>");

    assertThatThrownBy(() -> ColladaFormat.parse(FILE, loop.getBytes(UTF_8)))
        .hasMessageContaining("contain themselves");
  }

  @Test
  void facesOfRoundPrimitivesLieOutsideThem() throws InvalidRobotException {
    List<Double> ball = new ArrayList<>();
    Primitives.sphere(2).sample(0.05, p -> ball.add(p.norm()));
    List<Double> can = new ArrayList<>();
    Primitives.cylinder(2, 6)
        .sample(0.05, p -> can.add(Math.max(Math.hypot(p.x(), p.y()), Math.abs(p.z()) - 1)));

    for (List<Double> radii : List.of(ball, can)) {
      assertThat(Collections.min(radii)).isGreaterThan(2 - 1e-12);
      assertThat(Collections.max(radii)).isLessThan(2.01);
    }
  }

  private static byte[] binaryStl(int announced) {
    ByteBuffer bytes = ByteBuffer.allocate(134).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("solid".getBytes(UTF_8)).putInt(80, announced).position(96);
    for (float number : new float[] {1, 0, 0, 0, 2, 0, 0, 0, 3}) {
      bytes.putFloat(number);
    }
    return bytes.array();
  }

  private static List<Vec3> corners(Mesh mesh) {
    return IntStream.range(0, 3 * mesh.triangles()).mapToObj(mesh::corner).toList();
  }
}
