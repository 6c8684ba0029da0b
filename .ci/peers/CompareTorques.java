import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Dynamics;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.RobotModels;

/** Reads what mujoco-torques prints, and fails unless every built-in arm agrees with it. */
final class CompareTorques {
  private static final double NEWTON_METRES = 1e-6;

  public static void main(String[] arguments) {
    Map<String, Double> worst = new TreeMap<>();
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .map(line -> line.split(","))
        .forEach(row -> worst.merge(row[0], difference(row), Math::max));
    worst.forEach((name, gap) -> System.out.printf("%-6s differs by %.1e N m%n", name, gap));
    boolean agree = worst.values().stream().allMatch(gap -> gap <= NEWTON_METRES);
    System.exit(agree && worst.keySet().containsAll(RobotModels.names()) ? 0 : 1);
  }

  private static double difference(String[] row) {
    RobotModel model = RobotModels.builtIn(row[0]).orElseThrow();
    int n = model.joints().size();
    double[][] parts = new double[4][];
    Arrays.setAll(
        parts,
        k -> Arrays.stream(row, 1 + k * n, 1 + k * n + n).mapToDouble(Double::valueOf).toArray());
    JointVector limits = JointVector.filled(n, 1);
    double[] torques = new double[n];
    new Dynamics(new Arm(model, Pose.IDENTITY, limits, limits))
        .torques(parts[0], parts[1], parts[2], torques);
    return JointVector.of(torques).distanceTo(JointVector.of(parts[3]));
  }
}
