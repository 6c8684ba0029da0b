package org.armistice.planners.fixedpath;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.armistice.planners.fixedpath.search.Impasse;

/** Puts an impasse into words that lead to the lines of the cell file. */
final class Places {
  private Places() {}

  static String describe(Impasse impasse, ArmSpace space) {
    String verdict =
        switch (impasse.proof()) {
          case PAIR -> "no solution: no timing gets %s past %s";
          case GROUP -> "no solution: among the other robots, no timing gets %s past %s";
          case NONE -> "the search has run out of memory before it got %s past %s";
        };
    Track first = space.track(impasse.robot());
    Track second = space.track(impasse.other());
    return String.format(
        Locale.ROOT,
        verdict + ". They get as far as %s and %s",
        first.body.robot(),
        second.body.robot(),
        place(first, impasse.place()),
        place(second, impasse.otherPlace()));
  }

  private static String place(Track track, int index) {
    int task = track.pieceAfter(Math.max(0, index - 1)).task();
    String joints =
        Arrays.stream(track.position(index).toArray())
            .mapToObj(angle -> String.format(Locale.ROOT, "%.2f", angle))
            .collect(Collectors.joining(", ", "[", "]"));
    String where =
        track.end() == 0 || task < 0
            ? ""
            : ", "
                + Math.min(100, 100 * index / track.end())
                + "% along its path, in task "
                + (task + 1);
    return track.body.robot() + " at " + joints + where;
  }
}
