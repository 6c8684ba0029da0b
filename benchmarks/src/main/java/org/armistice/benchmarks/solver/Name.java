package org.armistice.benchmarks.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armistice.mpc.qp.Horizon;
import org.armistice.mpc.qp.Rows;

/**
 * What a constraint or a variable is about, so that a peer finds it again in the next problem.
 *
 * @param key a row's key, or a negative number for what belongs to one joint
 * @param repeat how many earlier rows have the same sample and key
 */
record Name(int sample, int key, int repeat) {
  /** The name of a joint's output, and of its bounds. */
  static Name ofOutput(int sample, int joint) {
    return new Name(sample, -1 - joint, 0);
  }

  /** The names of all rows, in their order. */
  static List<Name> of(Rows rows) {
    List<Name> names = new ArrayList<>();
    Map<Name, Integer> seen = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      int count = seen.merge(new Name(rows.sample(row), rows.key(row), 0), 1, Integer::sum);
      names.add(new Name(rows.sample(row), rows.key(row), count - 1));
    }
    return names;
  }

  /** The same values, so many steps later, as our own solver shifts its warm start. */
  static <T> Map<Name, T> shifted(Map<Name, T> values, Horizon horizon, int steps) {
    Map<Name, T> moved = new HashMap<>();
    values.forEach(
        (name, value) ->
            moved.put(new Name(horizon.shifted(name.sample, steps), name.key, name.repeat), value));
    return moved;
  }
}
