package org.armistice.benchmarks.solver;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.armistice.mpc.qp.Qp;

/**
 * DAQP 0.9.1, built with {@code SOFT_WEIGHTS}, on a 64-bit machine. It is warm-started from its
 * last active set. Only that start and its iterations are timed: its set-up is not.
 */
final class DaqpPeer implements QpPeer {
  /** Bits of a constraint's sense. */
  private static final int ACTIVE = 1;

  private static final int LOWER = 2;
  private static final int SOFT = 8;
  private static final int UPDATE_SENSE = 16;
  private static final double INFINITE = 1e30;

  /** Where the workspace holds its pointers d_ls, d_us, rho_ls and rho_us, in bytes. */
  private static final int SOFT_WEIGHTS = 224;

  private static final int ROOM = 1024;

  private Map<Name, Integer> active = Map.of();

  /** The functions of DAQP, mapped directly so that a call costs least. */
  @SuppressWarnings("checkstyle:MethodName")
  private static final class Library {
    static native int setup_daqp(Pointer problem, Pointer workspace, Pointer time);

    static native int daqp_update_ldp(int mask, Pointer workspace, Pointer problem);

    static native void daqp_solve(Pointer result, Pointer workspace);

    static native void free_daqp_workspace(Pointer workspace);

    static native void free_daqp_ldp(Pointer workspace);
  }

  static void load(Path library) {
    Native.register(Library.class, NativeLibrary.getInstance(library.toAbsolutePath().toString()));
  }

  @Override
  public Answer solve(RecordedQp recorded, Qp qp) {
    LeastDistance problem = new LeastDistance(qp);
    List<Constraint> rows = problem.constraints;
    int n = problem.variables;
    int m = rows.size();
    Map<Name, Integer> warm = Name.shifted(active, qp.horizon, recorded.shift);
    try (Memory memory = new Memory(3L * ROOM + 8L * (n + m * (n + 8L)))) {
      memory.clear();
      Pointer input = memory.share(0);
      Pointer workspace = memory.share(ROOM);
      Pointer result = memory.share(2L * ROOM);
      // Eight vectors of m numbers (two bounds, senses, multipliers, soft weights), then M and w.
      IntFunction<Pointer> vector = index -> memory.share(3L * ROOM + 8L * m * index);
      Pointer senses = vector.apply(2);
      for (int i = 0; i < m; i++) {
        vector.apply(0).setDouble(8L * i, Math.min(INFINITE, rows.get(i).upper()));
        vector.apply(1).setDouble(8L * i, rows.get(i).lower());
        senses.setInt(4L * i, rows.get(i).softness() > 0 ? SOFT : 0);
        vector.apply(6).setDouble(8L * i, rows.get(i).softness());
        vector.apply(7).setDouble(8L * i, rows.get(i).softness());
        vector.apply(8).write(8L * n * i, problem.matrix[i], 0, n);
      }
      input.setInt(0, n);
      input.setInt(4, m);
      input.setPointer(32, vector.apply(8));
      for (int i = 0; i < 3; i++) {
        input.setPointer(40 + 8L * i, vector.apply(i));
      }
      result.setPointer(0, vector.apply(8 + n));
      result.setPointer(8, vector.apply(3));
      if (Library.setup_daqp(input, workspace, Pointer.NULL) < 0) {
        throw new IllegalStateException("DAQP refuses a problem in its set-up");
      }
      for (int i = 0; i < m; i++) {
        senses.setInt(4L * i, senses.getInt(4L * i) | warm.getOrDefault(rows.get(i).name(), 0));
      }
      for (int i = 0; i < 4; i++) {
        workspace
            .getPointer(SOFT_WEIGHTS + 8L * i)
            .write(0, vector.apply(4 + i).getDoubleArray(0, m), 0, m);
      }

      Stopwatch watch = Stopwatch.started();
      Library.daqp_update_ldp(UPDATE_SENSE, workspace, input);
      Library.daqp_solve(result, workspace);
      double micros = watch.stop();

      Library.free_daqp_workspace(workspace);
      Library.free_daqp_ldp(workspace);
      remember(rows, vector.apply(3).getDoubleArray(0, m));
      double[][] y = problem.outputs(vector.apply(8 + n).getDoubleArray(0, n));
      return RecordedQp.score(qp, y, micros, result.getInt(32) > 0);
    }
  }

  private void remember(List<Constraint> rows, double[] multipliers) {
    active = new HashMap<>();
    for (int i = 0; i < multipliers.length; i++) {
      if (multipliers[i] != 0) {
        active.put(rows.get(i).name(), multipliers[i] < 0 ? ACTIVE | LOWER : ACTIVE);
      }
    }
  }
}
