package org.armistice.drivers.ur;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.armistice.cell.DriverSettings;
import org.armistice.cell.Robot;
import org.armistice.cell.SafetySettings;
import org.armistice.drivers.Controller;
import org.armistice.drivers.Course;
import org.armistice.drivers.Reading;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Chain;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A Universal Robots controller, over RTDE.
 *
 * <p>Each state is answered with the next stretch of the path, which a short script evaluates by
 * its own clock. So a late packet changes nothing, and without packets the arm brakes on its path.
 */
public final class UrController implements Controller {
  /** An arm's calibration moves its flange by a few millimetres, and another model by far more. */
  private static final double SAME_MODEL = 0.008;

  private static final double START_TIMEOUT = 3;
  private static final int MOST_SESSIONS = 1_000_000_000;
  private static final String BY_HAND =
      "its program was paused or stopped, by hand or by an error. To go on, lower the speed slider and raise it again";

  private final Arm arm;
  private final DriverSettings.Ur settings;
  private final double brakingTime;
  private final Line.Dialer dialer;
  private final DoubleSupplier plantClock;
  private final RtdeClient client;
  private @Nullable UrState state;
  private @Nullable Session session;
  private @Nullable Upload upload;
  private Stage stage = Stage.NONE;
  private double retryAt = Double.NEGATIVE_INFINITY;
  private String startFailure = "";
  private Optional<String> mismatch = Optional.empty();
  private Optional<String> trouble = Optional.empty();
  private Optional<Boolean> holding = Optional.empty();
  private boolean stoppedForSafety;
  private boolean stoppedByHand;

  private enum Stage {
    /** Whatever script there is has yet to be dismissed. */
    NONE,
    DISMISSED,
    STARTING,
    RUNNING,
    BRAKING
  }

  /** Connects by itself. {@code plantClock} stamps each measurement after it has been read. */
  public UrController(
      Robot robot, SafetySettings safety, Line.Dialer dialer, DoubleSupplier plantClock) {
    this.dialer = dialer;
    this.plantClock = plantClock;
    arm = robot.arm();
    settings = (DriverSettings.Ur) robot.driver().orElseThrow();
    brakingTime = safety.brakingTime();
    List<Recipe> inputs = new ArrayList<>(List.of(Session.RECIPE));
    settings
        .gripper()
        .map(output -> output.bank().name().toLowerCase(Locale.ROOT) + "_digital_output")
        .ifPresent(
            name -> inputs.add(Recipe.EMPTY.with(name + "_mask", "UINT8").with(name, "UINT8")));
    client = new RtdeClient(settings.address(), dialer, inputs);
  }

  @Override
  public List<Reading> poll(double now) {
    List<UrState> states = client.poll(now);
    double heardAt = plantClock.getAsDouble();
    states.forEach(this::absorb);
    if (!client.isStreaming()) {
      trouble = trouble.or(() -> Optional.of(client.failure()));
      holding = Optional.empty();
      stage = stage == Stage.RUNNING || stage == Stage.BRAKING ? Stage.BRAKING : Stage.NONE;
    }
    return states.stream().map(s -> new Reading(s.timestamp(), heardAt, s.position())).toList();
  }

  /** A program that ends for no reason of safety was ended by somebody, who must be obeyed. */
  private void absorb(UrState next) {
    state = next;
    stoppedForSafety |= next.stop().isPresent();
    boolean plays = next.runtimeState() == Rtde.PLAYING || next.runtimeState() == Rtde.RESUMING;
    boolean ours = session != null && session.isReportedBy(next);
    if (next.hindrance().isPresent()) {
      stoppedByHand = false;
    } else if ((stage == Stage.RUNNING || stage == Stage.BRAKING) && !stoppedForSafety) {
      stoppedByHand = !(plays && ours);
    }
    if (trouble.isPresent()) {
      return;
    }
    if (next.hindrance().isPresent()) {
      trouble = next.hindrance();
    } else if (next.runtimeState() != Rtde.PLAYING || !ours) {
      trouble = Optional.of("its program no longer runs");
    } else if (next.scaling() < UrState.FULL_SPEED) {
      trouble = Optional.of("its controller slows it down. Lower the limits in the cell file");
    } else if (next.braking()) {
      trouble = Optional.of("its all-clear has ended, or its set-points came too late");
    }
  }

  @Override
  public double notice() {
    return 0;
  }

  @Override
  public Optional<String> prepare(Reading standing, double now) {
    UrState latest = state;
    if (latest == null || !client.isStreaming()) {
      return Optional.of(client.failure());
    }
    if (stage == Stage.RUNNING && trouble.isEmpty()) {
      return Optional.empty();
    } else if (stage == Stage.STARTING) {
      return start(latest, now);
    } else if (stage != Stage.DISMISSED) {
      dismiss();
    }
    Optional<String> obstacle =
        mismatch
            .or(latest::hindrance)
            .or(() -> stoppedByHand ? Optional.of(BY_HAND) : Optional.empty());
    if (obstacle.isPresent()) {
      return obstacle;
    } else if (latest.runtimeState() != Rtde.STOPPED && latest.runtimeState() != Rtde.PAUSED) {
      return Optional.of("another program runs on it. Stop that");
    } else if (now >= retryAt) {
      upload(Math.floorMod((long) latest.session(), MOST_SESSIONS) + 1L, now);
    }
    return Optional.of(startFailure);
  }

  private void upload(long number, double now) {
    retryAt = now + START_TIMEOUT;
    stoppedForSafety = false;
    session = new Session(number, client, brakingTime);
    try {
      upload = new Upload(dialer, number, brakingTime);
      startFailure =
          "it does not start the script. An e-Series controller must be in Remote Control";
      stage = Stage.STARTING;
    } catch (IOException failure) {
      cannotUpload(failure);
    }
  }

  private Optional<String> start(UrState latest, double now) {
    boolean runs =
        session != null
            && session.isReportedBy(latest)
            && latest.runtimeState() == Rtde.PLAYING
            && latest.scriptClock() > 0
            && latest.scaling() >= UrState.FULL_SPEED;
    try {
      if (runs) {
        endUpload();
        retryAt = now;
        trouble = Optional.empty();
        stage = Stage.RUNNING;
        mismatch = mismatch(latest);
        mismatch.ifPresent(wrong -> dismiss());
        return mismatch;
      } else if (now >= retryAt) {
        dismiss();
      } else if (upload != null) {
        upload.proceed();
      }
    } catch (IOException failure) {
      cannotUpload(failure);
    }
    return Optional.of(startFailure);
  }

  private void cannotUpload(IOException failure) {
    startFailure =
        "the script cannot be sent to port " + settings.scriptPort() + ": " + failure.getMessage();
    dismiss();
  }

  /** The controller's base frame is the URDF's root link, turned half round about the vertical. */
  private Optional<String> mismatch(UrState latest) {
    Chain chain = new Chain(arm);
    chain.update(latest.position().toArray());
    Vec3 own =
        arm.worldFromBase()
            .inverse()
            .apply(Pose.at(chain.frames(), Window.JOINTS * Pose.SIZE).origin());
    double gap = new Vec3(-own.x(), -own.y(), own.z()).distanceTo(latest.flange());
    return gap <= SAME_MODEL
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "it is no %s: its controller puts the flange %.0f mm from where that model does. Correct the cell file",
                arm.model().name(),
                1000 * gap));
  }

  private void dismiss() {
    Session.dismissAny(client);
    endUpload();
    stage = Stage.DISMISSED;
  }

  private void endUpload() {
    if (upload != null) {
      upload.close();
      upload = null;
    }
  }

  @Override
  public String silence() {
    return client.failure();
  }

  @Override
  public Optional<String> trouble() {
    return trouble;
  }

  @Override
  public void follow(Course course, double clock) {
    if (session != null && state != null) {
      session.follow(course, state);
    }
  }

  @Override
  public Receipt receipt(long revision) {
    return session == null || state == null ? Receipt.OPEN : session.receipt(revision, state);
  }

  @Override
  public void brake(double clock) {
    if (session != null && stage == Stage.RUNNING) {
      session.brake();
      stage = Stage.BRAKING;
    }
  }

  @Override
  public void grip(boolean hold) {
    if (settings.gripper().isPresent() && !holding.equals(Optional.of(hold))) {
      holding = Optional.of(hold);
      DriverSettings.Output output = settings.gripper().get();
      int mask = 1 << output.pin();
      client.send(
          1, out -> out.put((byte) mask).put((byte) (hold == output.holdsHigh() ? mask : 0)));
    }
  }

  @Override
  public void close(boolean stands) {
    if (stands && session != null) {
      dismiss();
    }
    endUpload();
    client.close();
  }
}
