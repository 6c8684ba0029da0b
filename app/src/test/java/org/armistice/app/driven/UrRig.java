package org.armistice.app.driven;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.drivers.Controller;
import org.armistice.drivers.ur.Line;
import org.armistice.drivers.ur.UrController;
import org.armistice.drivers.ur.emulator.EmulatedCell;
import org.armistice.drivers.ur.emulator.Mishap;

/** Universal Robots drivers and their emulators, joined by lines that may be slow. */
final class UrRig extends Rig {
  final EmulatedCell emulators;

  /** When something that is sent at a time arrives. */
  DoubleUnaryOperator arrival = sent -> sent + 0.0003;

  private record Parcel(double due, byte[] bytes) {}

  private final class End implements Line {
    final Deque<Parcel> incoming = new ArrayDeque<>();
    End other = this;
    boolean closed;

    @Override
    public boolean isUp() {
      return true;
    }

    @Override
    public void read(ByteBuffer into) throws IOException {
      if (other.closed && incoming.isEmpty()) {
        throw new EOFException("closed");
      }
      while (!incoming.isEmpty()
          && incoming.element().due() <= now
          && incoming.element().bytes().length <= into.remaining()) {
        into.put(incoming.remove().bytes());
      }
    }

    @Override
    public void write(ByteBuffer bytes) {
      byte[] copy = new byte[bytes.remaining()];
      bytes.get(copy);
      other.incoming.add(new Parcel(arrival.applyAsDouble(now), copy));
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  /** The emulators have the robots of {@code truth}, and the drivers those of {@code cell}. */
  UrRig(Cell cell, Cell truth, String... mishaps) {
    super(cell);
    emulators =
        new EmulatedCell(
            truth.robots(),
            Stream.of(mishaps).map(Mishap::parse).toList(),
            (time, q) -> rows.add(q));
  }

  static List<String> drivers(int robots) {
    return IntStream.range(0, robots)
        .mapToObj(
            i ->
                "robots.%d.driver={ur: {host: 127.0.0.%d, gripper: {output: tool-1}}}"
                    .formatted(i, 11 + i))
        .toList();
  }

  Line dial(String robot, Line.Port port) {
    End near = new End();
    near.other = new End();
    near.other.other = near;
    emulators.emulator(robot).accept(port, near.other);
    return near;
  }

  @Override
  Controller controller(Robot robot) {
    return new UrController(robot, cell.safety(), port -> dial(robot.name(), port), () -> now);
  }

  @Override
  void advance() {
    emulators.advance(now);
  }

  @Override
  boolean holds(String robot) {
    return emulators.emulator(robot).holds();
  }
}
