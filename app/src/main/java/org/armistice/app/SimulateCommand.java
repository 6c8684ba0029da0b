package org.armistice.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.armistice.app.dashboard.SimulatedRecording;
import org.armistice.app.simulation.ReportFile;
import org.armistice.app.simulation.Simulation;
import org.armistice.app.simulation.TraceFile;
import org.armistice.app.simulation.WarmUp;
import org.armistice.cell.Cell;
import org.armistice.coordinator.RunReport;
import org.slf4j.event.Level;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Simulates cells, as many at once as there are cores. */
@Command(
    name = "simulate",
    description =
        "Runs cells in one JVM, on a virtual clock and a simulated network. One seed gives one trace.")
final class SimulateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CellOptions cells;

  @Parameters(arity = "1..*", paramLabel = "CELL", description = "The cell files.")
  private List<Path> files;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where each cell gets its folder (default: runs).")
  private Path out = Path.of("runs");

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Draws the losses, delays and skews (default: 1).")
  private long seed = 1;

  @Option(
      names = "--log-level",
      paramLabel = "LEVEL",
      description = "error (the default), warn, info or debug.")
  private Level level = Level.ERROR;

  @Option(names = "--no-recording", description = "Leaves out the recording that view replays.")
  private boolean unrecorded;

  private record Job(Cell cell, Path folder) {}

  @Override
  public Integer call() {
    List<Job> jobs = load();
    Logging.show(Level.ERROR);
    jobs.stream()
        .map(Job::cell)
        .max(Comparator.comparingInt(cell -> cell.robots().size()))
        .ifPresent(WarmUp::rehearseIfLarge);
    Logging.show(level);
    if (!unrecorded) {
      Logging.keepForRecording(level);
    }
    List<Boolean> done =
        (level == Level.ERROR ? jobs.parallelStream() : jobs.stream())
            .map(
                job -> {
                  RunReport report = simulate(job);
                  spec.commandLine()
                      .getOut()
                      .println(
                          jobs.size() == 1
                              ? ReportFile.summary(report)
                              : ReportFile.headline(report));
                  return report.done();
                })
            .toList();
    spec.commandLine()
        .getOut()
        .println(
            jobs.size() == 1
                ? "The outputs are in " + jobs.get(0).folder()
                : Collections.frequency(done, true)
                    + " of "
                    + jobs.size()
                    + " cells are done. The outputs are in "
                    + out);
    return done.contains(false) ? ExitStatus.UNDONE : ExitStatus.DONE;
  }

  /** Loads every file before anything moves, and reports all their errors at once. */
  private List<Job> load() {
    List<Job> jobs = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    Map<Path, Path> owners = new HashMap<>();
    for (Path file : files) {
      try {
        Job job =
            new Job(
                cells.load(file),
                out.resolve(
                    String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "")));
        Path owner = owners.putIfAbsent(job.folder(), file);
        if (owner != null) {
          problems.add(
              file
                  + ": its outputs would replace those of "
                  + owner
                  + ". Rename one, or simulate them apart.");
        }
        jobs.add(job);
      } catch (BadInputException invalid) {
        problems.add(String.valueOf(invalid.getMessage()));
      }
    }
    if (!problems.isEmpty()) {
      throw new BadInputException(String.join(System.lineSeparator(), problems));
    }
    return jobs;
  }

  private RunReport run(Simulation simulation, Job job) throws IOException {
    SimulatedRecording.delete(job.folder());
    if (unrecorded) {
      return simulation.run();
    }
    try (SimulatedRecording recording = new SimulatedRecording(job.cell(), job.folder())) {
      return simulation.run(coordinator -> recording.record(coordinator.view()));
    }
  }

  private RunReport simulate(Job job) {
    try (TraceFile trace = new TraceFile(job.cell(), job.folder())) {
      RunReport report = run(new Simulation(job.cell(), seed, trace), job);
      ReportFile.write(report, job.folder());
      return report;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
