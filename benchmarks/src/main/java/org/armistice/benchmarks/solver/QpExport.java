package org.armistice.benchmarks.solver;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.armistice.kinematics.JointVector;
import org.armistice.mpc.qp.DualActiveSet;
import org.armistice.mpc.qp.Qp;
import org.armistice.mpc.qp.QpSolver;

/** Writes QPs for other solvers, as gzipped lines of JSON. docs/performance.md has the format. */
final class QpExport {
  private static final int VERSION = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  private QpExport() {}

  static void write(List<Rerun> reruns, Path file) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      for (Rerun rerun : reruns) {
        Qp qp = rerun.qps.get(0).newWorkspace();
        QpSolver solver = new DualActiveSet(qp);
        double[][] y = RecordedQp.copyOf(qp.unconstrained);
        for (RecordedQp recorded : rerun.qps) {
          recorded.loadInto(qp);
          solver.shift(recorded.shift);
          Map<String, Object> line = new LinkedHashMap<>();
          line.put("version", VERSION);
          line.put("episode", rerun.episode.cell().name() + "/" + rerun.episode.robot().name());
          line.put("shift", recorded.shift);
          line.put("hessian", hessian(qp));
          line.put("rows", rows(qp));
          if (solver.solve(y)) {
            line.put("optimum", RecordedQp.score(qp, y, 0, true).cost());
          }
          out.write(JSON.writeValueAsBytes(line));
          out.write('\n');
        }
      }
    }
  }

  private static double[][][] hessian(Qp qp) {
    int n = qp.horizon.steps();
    double[][][] blocks = new double[qp.joints][n][n];
    for (int j = 0; j < qp.joints; j++) {
      for (int i = 0; i < n * n; i++) {
        blocks[j][i / n][i % n] = qp.scales[j] * qp.costs[j].hessian(i / n, i % n);
      }
    }
    return blocks;
  }

  private static List<Map<String, Object>> rows(Qp qp) {
    List<Constraint> constraints = new ArrayList<>(Constraint.all(qp));
    for (int j = 0; j < qp.joints; j++) {
      if (qp.costs[j].terminalRest()) {
        Name name = Name.ofOutput(qp.horizon.speed(qp.horizon.steps() - 1), j);
        constraints.add(new Constraint(name, JointVector.filled(qp.joints, 0).with(j, 1), 0, 0, 0));
      }
    }
    double[][] outputs = qp.horizon.outputMatrix().toArray2();
    return constraints.stream()
        .map(constraint -> row(constraint, outputs[constraint.name().sample()]))
        .toList();
  }

  private static Map<String, Object> row(Constraint constraint, double[] output) {
    int n = output.length;
    IntToDoubleFunction entry = i -> constraint.gradient().get(i / n) * output[i % n];
    int[] columns =
        IntStream.range(0, n * constraint.gradient().size())
            .filter(i -> entry.applyAsDouble(i) != 0)
            .toArray();
    Name name = constraint.name();
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("name", List.of(name.sample(), name.key(), name.repeat()));
    row.put("columns", columns);
    row.put("values", Arrays.stream(columns).mapToDouble(entry).toArray());
    row.put("lower", constraint.lower());
    if (Double.isFinite(constraint.upper())) {
      row.put("upper", constraint.upper());
    }
    row.put("softness", constraint.softness());
    return row;
  }
}
