package org.armistice.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.armistice.cell.DriverSettings.Output;

/** The keys of a robot's {@code driver}. */
final class DriverKeys {
  private static final String TOPIC_NAME = "(/[A-Za-z_][A-Za-z0-9_]{0,63}){1,8}";
  private static final String UNCHECKED = "none";
  private static final Form<String> TOPIC =
      matching(TOPIC_NAME, "a full topic name such as /r1/joint_states");
  private static final Form<Double> DELAY = Quantity.TIME.between(0, 0.2, 0.2);
  private static final String LAG_MEANING =
      "How long the arm trails its set-points. They are sent this much earlier.";

  private static final Key<String> HOST =
      Key.required(
          "host",
          matching("[A-Za-z0-9.:-]{1,253}", "an IP address or a host name"),
          "The controller's address.");
  private static final Key<Integer> RTDE_PORT =
      Key.optional("rtde_port", Form.whole(1, 65_535), 30_004, "Its port for RTDE.");
  private static final Key<Integer> SCRIPT_PORT =
      Key.optional("script_port", Form.whole(1, 65_535), 30_002, "Its port for scripts.");
  private static final Key<Double> UR_LAG = Key.optional("lag", DELAY, 0.03, LAG_MEANING);
  private static final Key<String> OUTPUT =
      Key.required(
          "output",
          matching(
              "(standard|configurable)-[0-7]|tool-[01]",
              "standard-0 to -7, configurable-0 to -7, tool-0 or tool-1"),
          "The digital output that works it, such as tool-0.");
  private static final Key<String> HOLDS =
      Key.optional(
          "holds",
          Form.word(List.of("high", "low")),
          "high",
          "The output's level while the gripper holds.");
  private static final Key<Output> UR_GRIPPER =
      Key.optional("gripper", Section.making(DriverKeys::output, OUTPUT, HOLDS), "The gripper.");
  private static final Key<DriverSettings> UR =
      Key.optional(
          "ur",
          Section.<DriverSettings>making(
              f ->
                  new DriverSettings.Ur(
                      f.get(HOST),
                      f.get(RTDE_PORT),
                      f.get(SCRIPT_PORT),
                      f.get(UR_LAG),
                      f.find(UR_GRIPPER)),
              HOST,
              RTDE_PORT,
              SCRIPT_PORT,
              UR_LAG,
              UR_GRIPPER),
          "A Universal Robots controller.");

  private static final Key<Integer> DOMAIN =
      Key.optional("domain", Form.whole(0, 232), 0, "The ROS_DOMAIN_ID.");
  private static final Key<String> TRAJECTORY =
      Key.required("trajectory", TOPIC, "The controller's joint_trajectory topic.");
  private static final Key<String> STATES =
      Key.optional("states", TOPIC, "/joint_states", "The topic of the joint states.");
  private static final Key<String> DESCRIPTION =
      Key.optional(
          "description",
          matching(TOPIC_NAME + "|" + UNCHECKED, "a full topic name, or none"),
          "/robot_description",
          "The topic of the URDF that the model is checked against, or none.");
  private static final Key<String> PREFIX =
      Key.optional("prefix", Form.TEXT, "What the controller puts before the model's joint names.");
  private static final Key<Double> LATENCY =
      Key.optional(
          "latency", DELAY, 0.03, "The longest that a trajectory takes to reach the controller.");
  private static final Key<Double> ROS_LAG = Key.optional("lag", DELAY, 0.0, LAG_MEANING);
  private static final Key<String> JOINT = Key.required("joint", Form.TEXT, "The gripper's joint.");
  private static final Key<Double> OPEN =
      Key.required(
          "open", Quantity.POSITION.between(-1000, 1000, 1000), "The joint's position to let go.");
  private static final Key<Double> CLOSED =
      Key.required("closed", OPEN.form(), "The joint's position to hold.");
  private static final Key<DriverSettings.Finger> ROS_GRIPPER =
      Key.optional(
          "gripper",
          Section.making(
              f ->
                  new DriverSettings.Finger(
                      f.get(TRAJECTORY), f.get(JOINT), f.get(OPEN), f.get(CLOSED)),
              TRAJECTORY,
              JOINT,
              OPEN,
              CLOSED),
          "A gripper with a joint_trajectory_controller of its own.");
  private static final Key<DriverSettings> ROS2 =
      Key.optional(
          "ros2",
          Section.making(
              DriverKeys::ros2,
              DOMAIN,
              TRAJECTORY,
              STATES,
              DESCRIPTION,
              PREFIX,
              LATENCY,
              ROS_LAG,
              ROS_GRIPPER),
          "A joint_trajectory_controller of ROS 2.");

  static final Key<DriverSettings> DRIVER =
      Key.optional(
          "driver",
          Section.oneOf(List.of(UR, ROS2)),
          "The real controller that run and plant drive. Without one, the robot is simulated.");

  private DriverKeys() {}

  private static Form<String> matching(String pattern, String what) {
    return new Form<>(
        Map.of("type", "string", "pattern", "^(" + pattern + ")$"),
        entry -> entry.text().filter(text -> text.matches(pattern)).or(() -> entry.expected(what)));
  }

  private static Output output(Fields fields) {
    String[] parts = fields.get(OUTPUT).toUpperCase(Locale.ROOT).split("-");
    return new Output(
        Output.Bank.valueOf(parts[0]),
        Integer.parseInt(parts[1]),
        fields.get(HOLDS).equals("high"));
  }

  private static DriverSettings ros2(Fields f) {
    return new DriverSettings.Ros2(
        f.get(DOMAIN),
        f.get(TRAJECTORY),
        f.get(STATES),
        f.find(DESCRIPTION).filter(topic -> !topic.equals(UNCHECKED)),
        f.find(PREFIX).orElse(""),
        f.get(LATENCY),
        f.get(ROS_LAG),
        f.find(ROS_GRIPPER));
  }

  /** Refuses drivers that do not suit their robots, or that lead to one controller. */
  static void check(List<RobotKeys.Draft> robots) {
    Map<String, String> users = new HashMap<>();
    for (RobotKeys.Draft robot : robots) {
      Optional<DriverSettings> driver = robot.fields().find(DRIVER);
      if (driver.isEmpty()) {
        continue;
      }
      Entry entry = robot.fields().entry(DRIVER);
      String other = users.putIfAbsent(driver.get().address(), robot.label());
      if (other != null) {
        entry.refuse("leads to " + driver.get().address() + ", as that of " + other + " does.");
      }
      if (driver.get() instanceof DriverSettings.Ur
          && robot.arm().filter(arm -> arm.joints() != 6).isPresent()) {
        entry.refuse("is for Universal Robots, whose arms have six joints.");
      }
      if (!driver.get().hasGripper()
          && Form.values(robot.tasks()).stream().anyMatch(Task.Pick.class::isInstance)) {
        entry.refuse("needs a gripper, since " + robot.label() + " has something to pick.");
      }
    }
  }
}
