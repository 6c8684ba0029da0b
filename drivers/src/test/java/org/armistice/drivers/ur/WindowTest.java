package org.armistice.drivers.ur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.junit.jupiter.api.Test;

class WindowTest {
  /** How far from the motion the integration of a window's registers ends. */
  private static double errorAtEnd(Trajectory motion, double from, double to) {
    ByteBuffer registers = ByteBuffer.allocate(21 * Double.BYTES + 48 * Integer.BYTES);
    Window.of(motion, from, to).write(registers, 100);
    registers.flip();
    double[] floats = DoubleStream.generate(registers::getDouble).limit(21).toArray();
    double[] q = Arrays.copyOfRange(floats, 9, 15);
    for (int k = 0; k < 8; k++) {
      double h = floats[k + 1] - floats[k];
      for (int j = 0; j < 6; j++) {
        double acceleration = registers.getInt() * 1e-6;
        q[j] += h * (floats[15 + j] + 0.5 * h * acceleration);
        floats[15 + j] += h * acceleration;
      }
    }
    assertThat(floats[8] + 100).isCloseTo(Math.min(to, motion.end()), within(1e-9));
    return JointVector.of(q).distanceTo(motion.position(to));
  }

  private static Trajectory wavy(double step) {
    double[] accelerations = new double[6 * (int) Math.round(1 / step)];
    Arrays.setAll(accelerations, i -> 3 * Math.sin(i % 6 + 5 * step * Math.floorDiv(i, 6)));
    return Trajectory.uniform(
        7, step, JointVector.filled(6, 1), JointVector.filled(6, 0.5), accelerations);
  }

  @Test
  void holdsAPlanOfTheUsualStepExactly() {
    assertThat(errorAtEnd(wavy(0.1), 7.13, 7.63)).isLessThan(1e-6);
    double[] stopping = JointVector.filled(12, -2).toArray();
    Trajectory landing =
        Trajectory.uniform(7, 0.1, JointVector.filled(6, 1), JointVector.filled(6, 0.4), stopping);
    assertThat(errorAtEnd(landing, 7.05, 9)).isLessThan(1e-6);
  }

  @Test
  void comesCloseToAPlanWithTooManyKnots() {
    assertThat(errorAtEnd(wavy(0.01), 7.135, 7.635)).isLessThan(0.01);
  }
}
