package org.armistice.cell;

import java.util.List;
import java.util.Optional;

/** The sections {@code mpc}, {@code safety} and {@code simulation}. */
final class SettingKeys {
  private static final int MAX_FAULTS = 10_000;
  private static final double RIGID_BODY_TOLERANCE = 0.002;
  private static final double DRIVER_TOLERANCE = 0.005;

  /** A controller's lag and the way to it use up a part of the all-clear. */
  private static final double DRIVER_REACTION_TIME = 0.4;

  private static final double YEAR = 365 * 86_400;
  private static final Form<Double> DURATION = Quantity.TIME.between(0, YEAR, YEAR);
  private static final Form<Double> GAP = Quantity.LENGTH.between(0, 1, 0.4);

  private static final Key<MpcSettings.Preset> PRESET =
      Key.optional(
          "preset",
          Form.choice(MpcSettings.Preset.class),
          MpcSettings.Preset.DEFAULT,
          "\"paper\" selects the formulation and parameters of Gafur et al.");
  private static final Key<Double> STEP =
      Key.optional(
          "step", Quantity.TIME.between(0.01, 1, 1), "The length of an interval of the horizon.");
  private static final Key<Integer> HORIZON =
      Key.optional("horizon", Form.whole(3, 100), "The number of intervals.");
  private static final Key<Double> MARGIN =
      Key.optional(
          "margin", GAP, "What the planner keeps from other things beyond what the gate demands.");
  private static final Key<MpcSettings.Avoidance> AVOIDANCE =
      Key.optional(
          "avoidance",
          Form.choice(MpcSettings.Avoidance.class),
          "How the planner sees other robots' links.");

  static final Key<MpcSettings> MPC =
      Key.optional(
          "mpc",
          Section.making(SettingKeys::mpc, PRESET, STEP, HORIZON, MARGIN, AVOIDANCE),
          MpcSettings.of(MpcSettings.Preset.DEFAULT),
          "The model predictive planner. The preset gives the defaults.");

  private static final Key<Boolean> GATE =
      Key.optional(
          "gate",
          Form.FLAG,
          SafetySettings.DEFAULTS.gate(),
          "false admits every plan. Only simulate accepts that.");
  private static final Key<Boolean> SUDDEN_STOPS =
      Key.optional(
          "sudden_stops",
          Form.FLAG,
          "Whether robots keep stopping distances. By default only if one has a driver.");
  private static final Key<Double> TRACKING_TOLERANCE =
      Key.optional(
          "tracking_tolerance",
          GAP,
          "How far any point of a robot may be from where its plan puts it. By default 0, 2 mm on"
              + " the rigid-body plant, and 5 mm if a robot has a driver.");
  private static final Key<Double> REACTION_TIME =
      Key.optional(
          "reaction_time",
          Quantity.TIME.between(0.01, 10, 10),
          "How long a robot goes on without an all-clear, under sudden_stops. By default 0.3 s, and"
              + " 0.4 s if a robot has a driver.");
  private static final Key<Double> BRAKING_TIME =
      Key.optional(
          "braking_time",
          Quantity.TIME.between(0.01, 10, 10),
          SafetySettings.DEFAULTS.brakingTime(),
          "How long a robot takes to brake along its path.");

  static final Key<Fields> SAFETY =
      Key.optional(
          "safety",
          Section.of(GATE, SUDDEN_STOPS, TRACKING_TOLERANCE, REACTION_TIME, BRAKING_TIME),
          "What the gate allows for.");

  private static final Key<Double> AT = Key.required("at", DURATION, "When it happens.");
  private static final Key<Double> FOR =
      Key.optional("for", DURATION, "How long it lasts. Without this, for ever.");
  private static final Key<String> CRASH =
      Key.optional("crash", Form.TEXT, "The robot whose agent dies, or \"coordinator\".");
  private static final Key<String> HALT =
      Key.optional("halt", Form.TEXT, "The robot that stops dead.");

  private static final Key<String> PLANT =
      Key.optional(
          "plant",
          Form.word(List.of("ideal", "rigid-body")),
          "ideal",
          "\"ideal\" follows plans exactly. \"rigid-body\" has masses and a controller.");
  private static final Key<Double> TIME_LIMIT =
      Key.optional(
          "time_limit",
          Quantity.TIME.between(0.01, YEAR, YEAR),
          SimulationSettings.DEFAULTS.timeLimit(),
          "When an unfinished run is brought to rest.");
  private static final Key<Double> LOSS =
      Key.optional(
          "loss",
          Quantity.SHARE.between(0, 1, 1),
          SimulationSettings.DEFAULTS.loss(),
          "The share of messages between coordinator and agents that is dropped.");
  private static final Key<Double> DELAY =
      Key.optional(
          "delay",
          Quantity.TIME.between(0, 60, 10),
          SimulationSettings.DEFAULTS.delay(),
          "The longest random delay of each of those messages.");
  private static final Key<Double> CLOCK_SKEW =
      Key.optional(
          "clock_skew",
          DURATION,
          SimulationSettings.DEFAULTS.clockSkew(),
          "The most that each agent's clock is off.");
  private static final Key<List<Form.Item<Fields>>> FAULTS =
      Key.optional(
          "faults",
          Section.of(AT, CRASH, HALT, FOR).items(MAX_FAULTS),
          List.of(),
          "What goes wrong, and when.");

  static final Key<Fields> SIMULATION =
      Key.optional(
          "simulation",
          Section.of(PLANT, RigidBodyKeys.RIGID_BODY, TIME_LIMIT, LOSS, DELAY, CLOCK_SKEW, FAULTS),
          "The simulated plant and network.");

  private SettingKeys() {}

  private static MpcSettings mpc(Fields fields) {
    MpcSettings preset = MpcSettings.of(fields.get(PRESET));
    return new MpcSettings(
        preset.preset(),
        fields.find(STEP).orElse(preset.step()),
        fields.find(HORIZON).orElse(preset.horizon()),
        fields.find(MARGIN).orElse(preset.margin()),
        fields.find(AVOIDANCE).orElse(preset.avoidance()));
  }

  /** The section's settings. Its defaults depend on what kind of robots must follow the plans. */
  static SafetySettings safety(Optional<Fields> section, boolean driven, boolean physical) {
    SafetySettings usual = SafetySettings.DEFAULTS;
    double tolerance = driven ? DRIVER_TOLERANCE : physical ? RIGID_BODY_TOLERANCE : 0;
    SafetySettings safety =
        new SafetySettings(
            section.map(f -> f.get(GATE)).orElse(usual.gate()),
            section.flatMap(f -> f.find(SUDDEN_STOPS)).orElse(driven),
            section.flatMap(f -> f.find(TRACKING_TOLERANCE)).orElse(tolerance),
            section
                .flatMap(f -> f.find(REACTION_TIME))
                .orElse(driven ? DRIVER_REACTION_TIME : usual.reactionTime()),
            section.map(f -> f.get(BRAKING_TIME)).orElse(usual.brakingTime()));
    if (tolerance > 0 && safety.trackingTolerance() == 0) {
      section
          .orElseThrow()
          .entry(TRACKING_TOLERANCE)
          .refuse("must be above 0, since only the ideal plant follows plans exactly.");
    }
    return safety;
  }

  static SimulationSettings simulation(Fields fields, Names robots) {
    List<SimulationSettings.Fault> faults =
        Form.values(fields.get(FAULTS)).stream()
            .flatMap(fault -> fault(fault, robots).stream())
            .toList();
    return new SimulationSettings(
        fields.get(TIME_LIMIT),
        fields.get(LOSS),
        fields.get(DELAY),
        fields.get(CLOCK_SKEW),
        faults,
        fields
            .find(RigidBodyKeys.RIGID_BODY)
            .filter(physics -> fields.get(PLANT).equals("rigid-body")));
  }

  private static Optional<SimulationSettings.Fault> fault(Fields fields, Names robots) {
    boolean crash = fields.given(CRASH);
    SimulationSettings.Fault.Kind kind =
        crash ? SimulationSettings.Fault.Kind.CRASH : SimulationSettings.Fault.Kind.HALT;
    double duration = fields.find(FOR).orElse(Double.POSITIVE_INFINITY);
    return fields
        .oneOf(List.of(CRASH, HALT))
        .flatMap(
            name ->
                crash && Spelling.folded(name).equals(RobotKeys.COORDINATOR)
                    ? Optional.of(RobotKeys.COORDINATOR)
                    : robots.resolve(fields.entry(crash ? CRASH : HALT), name))
        .flatMap(
            target ->
                fields
                    .find(AT)
                    .map(at -> new SimulationSettings.Fault(at, kind, target, duration)));
  }
}
