package org.armistice.drivers.ur.emulator;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.armistice.cell.DriverSettings;
import org.armistice.drivers.ur.Rtde;

/** The RTDE fields that the emulator has. */
final class Fields {
  /** A field with its type, and what writes it to a packet or reads it from one. */
  record Field(String name, String type, Consumer<ByteBuffer> transfer) {}

  private final Map<String, Field> outputs = new HashMap<>();
  private final Map<String, Field> inputs = new HashMap<>();
  private final Map<String, Integer> masks = new HashMap<>();

  Fields(Machine m) {
    output("timestamp", "DOUBLE", out -> out.putDouble(m.cycles * m.period));
    vector("actual_q", j -> m.position.get(j));
    vector("actual_qd", j -> (m.position.get(j) - m.lastPosition.get(j)) / m.period);
    vector("target_q", j -> m.setPoint.get(j));
    output(
        "robot_mode",
        "INT32",
        out -> out.putInt(m.safetyStatus == Rtde.ROBOT_EMERGENCY_STOP ? Rtde.IDLE : Rtde.RUNNING));
    output("safety_status", "INT32", out -> out.putInt(m.safetyStatus));
    output("runtime_state", "UINT32", out -> out.putInt(m.runtimeState));
    output("speed_scaling", "DOUBLE", out -> out.putDouble(m.scaling()));
    output("target_speed_fraction", "DOUBLE", out -> out.putDouble(m.slider));
    output("actual_digital_output_bits", "UINT64", out -> out.putLong(m.digitalOutputs));
    for (int register = 0; register < Machine.REGISTERS; register++) {
      int i = register;
      output("output_double_register_" + i, "DOUBLE", out -> out.putDouble(m.floatsOut[i]));
      output("input_double_register_" + i, "DOUBLE", out -> out.putDouble(m.floatsIn[i]));
      output("input_int_register_" + i, "INT32", out -> out.putInt((int) m.integersIn[i]));
      input("input_double_register_" + i, "DOUBLE", in -> m.floatsIn[i] = in.getDouble());
      input("input_int_register_" + i, "INT32", in -> m.integersIn[i] = in.getInt());
    }
    input("speed_slider_mask", "UINT32", in -> masks.put("slider", in.getInt()));
    input(
        "speed_slider_fraction",
        "DOUBLE",
        in -> {
          double share = in.getDouble();
          m.slider =
              masks.getOrDefault("slider", 0) == 1 && share >= 0 && share <= 1 ? share : m.slider;
        });
    for (DriverSettings.Output.Bank bank : DriverSettings.Output.Bank.values()) {
      String name = bank.name().toLowerCase(Locale.ROOT) + "_digital_output";
      input(name + "_mask", "UINT8", in -> masks.put(name, Byte.toUnsignedInt(in.get())));
      input(
          name,
          "UINT8",
          in -> {
            long mask = (long) masks.getOrDefault(name, 0) << firstBit(bank);
            m.digitalOutputs =
                (m.digitalOutputs & ~mask)
                    | ((Byte.toUnsignedLong(in.get()) << firstBit(bank)) & mask);
          });
    }
  }

  /** Where a bank begins in {@code actual_digital_output_bits}. */
  static int firstBit(DriverSettings.Output.Bank bank) {
    return switch (bank) {
      case STANDARD -> 0;
      case CONFIGURABLE -> 8;
      case TOOL -> 16;
    };
  }

  private void vector(String name, IntToDoubleFunction values) {
    output(
        name, "VECTOR6D", out -> IntStream.range(0, 6).mapToDouble(values).forEach(out::putDouble));
  }

  private void output(String name, String type, Consumer<ByteBuffer> writer) {
    outputs.put(name, new Field(name, type, writer));
  }

  private void input(String name, String type, Consumer<ByteBuffer> reader) {
    inputs.put(name, new Field(name, type, reader));
  }

  Optional<Field> output(String name) {
    return Optional.ofNullable(outputs.get(name));
  }

  Optional<Field> input(String name) {
    return Optional.ofNullable(inputs.get(name));
  }
}
