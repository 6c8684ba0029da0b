package org.armistice.benchmarks.faults;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.armistice.app.Logging;
import org.armistice.benchmarks.Benchmark;
import org.armistice.benchmarks.Options;
import org.armistice.benchmarks.Suites;
import org.armistice.benchmarks.Table;
import org.slf4j.event.Level;

/**
 * The suites {@code four-ur3} and {@code traps} under each {@link Adversity}: {@code faults [--only
 * lossy,halts] [--cells REGEX] [--seed N] [--out DIR]}.
 *
 * <p>With {@code --out} the traces go to a folder for each adversity, for an outside judge.
 */
public final class FaultsBenchmark implements Benchmark {
  private static final String QUICK_CELLS = "four-ur3-01|traps-(parked|rotate-2|wall)";

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    Logging.show(Level.ERROR);
    List<Trial> trials = trials(options);
    Table table =
        new Table(
            "Condition", "Cells", "Safe", "Done", "Done or names its blocker", "Mean makespan (s)");
    Map<String, Object> figures = new LinkedHashMap<>();
    int failures = 0;
    for (Adversity adversity : Adversity.values()) {
      String key = adversity.name().toLowerCase(Locale.ROOT);
      if (options
          .value("--only")
          .map(only -> List.of(only.split(",")).contains(key))
          .orElse(true)) {
        Tally tally = new Tally();
        Optional<Path> out = options.value("--out").map(folder -> Path.of(folder, key));
        for (Trial calm : trials) {
          Trial trial = calm.under(adversity);
          Trial.Outcome outcome = out.isPresent() ? trial.run(out.get()) : trial.run();
          tally.add(trial, outcome);
          if (fails(adversity, trial, outcome)) {
            failures++;
            System.out.printf(
                "%s fails %s: simulate %s%n", key, outcome.violations(), trial.arguments());
          }
        }
        table.row(
            adversity.title,
            tally.cells,
            tally.safe,
            tally.done,
            tally.explained,
            tally.makespan());
        figures.put(key, tally.figures());
      }
    }
    table.print();
    figures.put("failures", failures);
    return figures;
  }

  private static boolean fails(Adversity adversity, Trial trial, Trial.Outcome outcome) {
    return (adversity.mustBeSafe() && !outcome.isSafe())
        || (adversity.mustFinish() && !outcome.report().done())
        || (adversity == Adversity.DESERTER && !outcome.isExplained(trial.cell()));
  }

  private static List<Trial> trials(Options options) throws IOException {
    long seed = options.value("--seed").map(Long::parseLong).orElse(0L);
    String chosen = options.value("--cells").orElse(options.quick() ? QUICK_CELLS : ".*");
    List<Trial> trials = new ArrayList<>();
    for (String suite : List.of("four-ur3", "traps")) {
      for (Path file : Suites.files(suite)) {
        trials.add(Trial.of(file, seed));
      }
    }
    return trials.stream().filter(trial -> trial.name().matches(chosen)).toList();
  }
}
