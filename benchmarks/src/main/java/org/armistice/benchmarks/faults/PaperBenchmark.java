package org.armistice.benchmarks.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
 * Gafur et al. as published, beside the defaults: {@code paper [--cells REGEX] [--out DIR] [--plots
 * DIR]}.
 *
 * <p>With {@code --out} the traces go to a folder for each method, for an outside judge.
 */
public final class PaperBenchmark implements Benchmark {
  private static final String PRESET = "mpc.preset=paper";
  private static final String QUICK_CELLS = "paper.*|four-ur3-01";

  /** The methods that are compared. */
  enum Method {
    PUBLISHED("As published", PRESET, "safety.gate=false"),
    GATED("As published, with the gate", PRESET),
    DEFAULT("Defaults");

    final String title;
    private final String settings;

    Method(String title, String... settings) {
      this.title = title;
      this.settings = String.join(" ", settings);
    }

    Trial on(Path file) throws IOException {
      return Trial.of(file, 0).with(settings.isEmpty() ? List.of() : List.of(settings.split(" ")));
    }

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    Logging.show(Level.ERROR);
    String chosen = options.value("--cells").orElse(options.quick() ? QUICK_CELLS : ".*");
    Table table = new Table("Suite", "Method", "Cells", "Safe", "Done", "Mean makespan (s)");
    Map<String, Object> figures = new LinkedHashMap<>();
    for (String suite : List.of("paper", "four-ur3", "traps")) {
      for (Method method : Method.values()) {
        Tally tally =
            tally(
                suite,
                method,
                chosen,
                options.value("--out").map(folder -> Path.of(folder, method.key())));
        if (tally.cells > 0) {
          table.row(suite, method.title, tally.cells, tally.safe, tally.done, tally.makespan());
          figures.put(suite + "_" + method.key(), tally.figures());
        }
      }
    }
    table.print();
    for (Method method : Method.values()) {
      Story story = new Story(method.on(Suites.files("paper").get(0)));
      System.out.println(method.title + ": " + story.yieldings());
      Optional<Path> plots = options.value("--plots").map(Path::of);
      if (plots.isPresent() && method != Method.DEFAULT) {
        Files.writeString(
            Files.createDirectories(plots.get()).resolve("paper-" + method.key() + ".svg"),
            story.plots());
      }
    }
    return figures;
  }

  private static Tally tally(String suite, Method method, String chosen, Optional<Path> out)
      throws IOException {
    Tally tally = new Tally();
    for (Path file : Suites.files(suite)) {
      Trial trial = method.on(file);
      if (trial.name().matches(chosen)) {
        tally.add(trial, out.isPresent() ? trial.run(out.get()) : trial.run());
      }
    }
    return tally;
  }
}
