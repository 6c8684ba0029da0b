package org.armistice.drivers.ur.emulator;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.armistice.cell.DriverSettings;
import org.armistice.cell.Robot;
import org.armistice.drivers.ur.Line;
import org.armistice.drivers.ur.Rtde;
import org.armistice.kinematics.JointVector;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An emulated Universal Robots controller with its arm. It serves RTDE and takes scripts on the
 * lines that it is handed, and reads no clock.
 */
public final class UrEmulator {
  static final double CB3_PERIOD = 0.008;

  private static final Logger LOG = LoggerFactory.getLogger(UrEmulator.class);
  private static final double E_SERIES_PERIOD = 0.002;
  private static final int MOST_CLIENTS = 8;
  private static final int LONGEST_SCRIPT = 1 << 16;

  private final Robot robot;
  private final Machine machine;
  private final Fields fields;
  private final List<RtdeService> services = new ArrayList<>();
  private final Map<Line, ByteBuffer> uploads = new LinkedHashMap<>();
  private boolean unplugged;

  /** At the robot's home. A UR3, UR5 or UR10 is a CB3, and any other arm an e-Series. */
  public UrEmulator(Robot robot) {
    this.robot = robot;
    boolean cb3 = robot.arm().model().name().matches("(?i)ur(3|5|10)(_.*)?");
    machine = new Machine(robot, cb3 ? CB3_PERIOD : E_SERIES_PERIOD);
    fields = new Fields(machine);
  }

  /** Takes a new connection over. */
  public void accept(Line.Port port, Line line) {
    if (unplugged || services.size() + uploads.size() >= MOST_CLIENTS) {
      line.close();
    } else if (port == Line.Port.RTDE) {
      services.add(
          new RtdeService(
              line,
              machine,
              fields,
              input -> services.stream().anyMatch(other -> other.holds(input))));
    } else {
      uploads.put(line, ByteBuffer.allocate(LONGEST_SCRIPT));
    }
  }

  private interface Step {
    void on(RtdeService service) throws IOException;
  }

  /** Runs the cycles that have ended by this time since the start. */
  void runUntil(double time) {
    while ((machine.cycles + 1) * machine.period <= time) {
      machine.cycle();
      serve(RtdeService::report);
    }
  }

  /** Acts on what the clients have sent. */
  void listen() {
    serve(RtdeService::read);
    uploads.entrySet().removeIf(upload -> !receiveScript(upload.getKey(), upload.getValue()));
  }

  private void serve(Step step) {
    for (RtdeService service : List.copyOf(services)) {
      try {
        step.on(service);
      } catch (IOException failure) {
        LOG.debug("the emulator of {} has lost a client: {}", robot.name(), failure.getMessage());
        service.close();
        services.remove(service);
      }
    }
  }

  /** A script ends with an {@code end} that is not indented. False once the line is gone. */
  private boolean receiveScript(Line line, ByteBuffer bytes) {
    try {
      line.read(bytes);
    } catch (IOException gone) {
      line.close();
      return false;
    }
    String text = StandardCharsets.US_ASCII.decode(bytes.duplicate().flip()).toString();
    if (text.endsWith("\nend\n") || !bytes.hasRemaining()) {
      bytes.clear();
      machine.load(text.lines().toList());
    }
    return true;
  }

  /** Lets a mishap begin or end. */
  void suffer(Mishap mishap, boolean begins) {
    LOG.info(
        "{}: {} {}",
        robot.name(),
        mishap.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '),
        begins ? "begins" : "ends");
    switch (mishap.kind()) {
      case SLIDER -> machine.slider = begins ? mishap.slider() : 1;
      case PAUSE -> pause(begins);
      case PROTECTIVE_STOP -> {
        machine.safetyStatus = begins ? Rtde.PROTECTIVE_STOP : Rtde.NORMAL;
        pause(true);
      }
      case SAFEGUARD_STOP -> {
        machine.safetyStatus = begins ? Rtde.SAFEGUARD_STOP : Rtde.NORMAL;
        pause(begins);
      }
      case EMERGENCY_STOP -> {
        machine.safetyStatus = begins ? Rtde.ROBOT_EMERGENCY_STOP : Rtde.NORMAL;
        machine.runtimeState = Rtde.STOPPED;
      }
      case DISCONNECT -> {
        unplugged = begins;
        hangUp();
      }
    }
  }

  private void pause(boolean paused) {
    if (machine.runtimeState != Rtde.STOPPED) {
      machine.runtimeState = paused ? Rtde.PAUSED : Rtde.PLAYING;
    }
  }

  void hangUp() {
    services.forEach(RtdeService::close);
    services.clear();
    uploads.keySet().forEach(Line::close);
    uploads.clear();
  }

  /** Where the arm was one cycle before a time in the present cycle. */
  JointVector position(double time) {
    return machine.lastPosition.towards(machine.position, time / machine.period - machine.cycles);
  }

  boolean isPlaying() {
    return machine.runtimeState == Rtde.PLAYING;
  }

  boolean moves() {
    return machine.position.distanceTo(machine.lastPosition) > 1e-3 * machine.period;
  }

  /** Whether the output that the cell file names for the gripper says "hold". */
  public boolean holds() {
    return robot.driver().orElseThrow() instanceof DriverSettings.Ur ur
        && ur.gripper()
            .filter(
                output ->
                    ((machine.digitalOutputs >> (Fields.firstBit(output.bank()) + output.pin()))
                            & 1)
                        == (output.holdsHigh() ? 1 : 0))
            .isPresent();
  }
}
