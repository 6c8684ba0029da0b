package org.armistice.cell;

import java.util.List;

/**
 * The {@code fixed_path} section of a cell file.
 *
 * @param priority robots' names, the most favoured first. The rest follow by the length of their
 *     paths
 * @param checks the most collision checks of a search in one round
 * @param lookahead how many points of each path the search knows beyond the curve's end
 * @param optimise whether the paper's searches take backward moves out of their curve
 */
public record FixedPathSettings(
    Search search, List<String> priority, int checks, int lookahead, boolean optimise) {
  public static final FixedPathSettings DEFAULTS =
      new FixedPathSettings(Search.COMPLETE, List.of(), 2000, 300, true);

  /** How the coordination curve is found. */
  public enum Search {
    /** A search that fails only where there is no solution. */
    COMPLETE,
    /** Montaño and Suárez, Fig. 4. It is for two robots. */
    WALL_FOLLOWER,
    /** Montaño and Suárez, Figs. 5 and 14. */
    OVERALL_IMPACT
  }

  public FixedPathSettings {
    priority = List.copyOf(priority);
  }
}
