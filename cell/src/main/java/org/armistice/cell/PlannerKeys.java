package org.armistice.cell;

import java.util.List;

/** The sections {@code fixed_path} and {@code fabrics}. */
final class PlannerKeys {
  private static final Key<FixedPathSettings.Search> SEARCH =
      Key.optional(
          "search",
          Form.choice(FixedPathSettings.Search.class),
          FixedPathSettings.DEFAULTS.search(),
          "How the order of passage is found.");
  private static final Key<List<Form.Item<String>>> PRIORITY =
      Key.optional(
          "priority",
          Form.TEXT.items(RobotKeys.MAX_ROBOTS),
          List.of(),
          "Robots, the most favoured first. The rest follow by the length of their paths.");
  private static final Key<Integer> CHECKS =
      Key.optional(
          "checks",
          Form.whole(1, 100_000),
          FixedPathSettings.DEFAULTS.checks(),
          "The search's budget of collision checks in a round.");
  private static final Key<Integer> LOOKAHEAD =
      Key.optional(
          "lookahead",
          Form.whole(10, 10_000),
          FixedPathSettings.DEFAULTS.lookahead(),
          "How many points ahead on each path the search knows.");
  private static final Key<Boolean> OPTIMISE =
      Key.optional(
          "optimise",
          Form.FLAG,
          FixedPathSettings.DEFAULTS.optimise(),
          "Whether wall-follower and overall-impact take needless backward moves out.");
  static final Key<Fields> FIXED_PATH =
      Key.optional(
          "fixed_path",
          Section.of(SEARCH, PRIORITY, CHECKS, LOOKAHEAD, OPTIMISE),
          "The timing of taught paths.");

  private static final Key<FabricsSettings.Mode> MODE =
      Key.optional(
          "mode",
          Form.choice(FabricsSettings.Mode.class),
          FabricsSettings.DEFAULTS.mode(),
          "What a robot knows of the others' futures.");
  private static final Key<Integer> HORIZON =
      Key.optional(
          "horizon",
          Form.whole(5, 500),
          FabricsSettings.DEFAULTS.horizon(),
          "The number of steps of a rollout.");
  private static final Key<Double> DEADLOCK_SPEED =
      Key.optional(
          "deadlock_speed",
          Quantity.SPEED.between(0, 10, 10),
          FabricsSettings.DEFAULTS.deadlockSpeed(),
          "Two robots close together that are slower than this over a rollout are in a deadlock.");
  static final Key<FabricsSettings> FABRICS =
      Key.optional(
          "fabrics",
          Section.making(
              f -> new FabricsSettings(f.get(MODE), f.get(HORIZON), f.get(DEADLOCK_SPEED)),
              MODE,
              HORIZON,
              DEADLOCK_SPEED),
          FabricsSettings.DEFAULTS,
          "The fabrics planner.");

  private PlannerKeys() {}

  static FixedPathSettings fixedPath(Fields cell, Names robots) {
    return cell.find(FIXED_PATH)
        .filter(Fields::intact)
        .map(
            f ->
                new FixedPathSettings(
                    f.get(SEARCH),
                    priority(f, robots),
                    f.get(CHECKS),
                    f.get(LOOKAHEAD),
                    f.get(OPTIMISE)))
        .orElse(FixedPathSettings.DEFAULTS);
  }

  private static List<String> priority(Fields section, Names robots) {
    return section.get(PRIORITY).stream()
        .flatMap(item -> item.value().flatMap(name -> robots.resolve(item.entry(), name)).stream())
        .toList();
  }
}
