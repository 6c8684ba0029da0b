package org.armistice.benchmarks.jobs;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armistice.app.simulation.Simulation;
import org.armistice.benchmarks.Benchmark;
import org.armistice.benchmarks.Options;
import org.armistice.benchmarks.Table;
import org.armistice.cell.Cell;
import org.armistice.cell.Job;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.collision.Solid;
import org.armistice.coordinator.Coordinator;
import org.armistice.coordinator.News;
import org.armistice.coordinator.Objection;
import org.armistice.coordinator.RunReport;
import org.armistice.coordinator.Work;

/**
 * A shift of work in simulation, with the heap of all daemons together taken eight times. Each job
 * has an object of a new name, which is added before it and removed after it.
 */
public final class ShiftBenchmark implements Benchmark {
  private static final int SAMPLES = 8;

  private final Table table = new Table("hours", "jobs done", "heap (MiB)");
  private final List<Double> heaps = new ArrayList<>();
  private final Map<Job, Long> underWay = new HashMap<>();
  private long objects;

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    double hours = options.value("--hours").map(Double::valueOf).orElse(options.quick() ? 0.1 : 8);
    Cell stations = JobScenes.draw(JobsBenchmark.layout("four-ur3", 3600 * hours), 2, 0);
    // A simulation with nothing to do would end before its first round.
    List<Robot> waiting =
        stations.robots().stream()
            .map(robot -> robot.withTasks(List.of(new Task.Wait(0.5))))
            .toList();
    Cell empty =
        stations
            .with(waiting, stations.simulation())
            .with(stations.obstacles(), List.of(), List.of());
    long roundsASample = (long) (3600 * hours / SAMPLES / stations.mpc().roundPeriod()) - 1;
    long[] rounds = {0};
    RunReport report =
        new Simulation(empty, 0, (time, row) -> {})
            .run(
                coordinator -> {
                  for (int i = 0; i < stations.jobs().size(); i++) {
                    tend(coordinator.work(), stations.jobs().get(i), stations.objects().get(i));
                  }
                  coordinator.work().takeNews();
                  if (++rounds[0] % roundsASample == 0) {
                    sample(coordinator);
                  }
                });
    table.print();
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("hours", report.makespan() / 3600);
    figures.put("jobs_done", report.jobsDone());
    figures.put("heap_growth_mib", heaps.get(heaps.size() - 1) - heaps.get(0));
    return figures;
  }

  /** Takes a station's finished object away, and brings the next. */
  private void tend(Work work, Job station, Solid blank) {
    try {
      Long number = underWay.get(station);
      if (number == null) {
        String name = "part-" + objects;
        work.stock().addObject(new Solid(name, blank.shape(), blank.worldFromSolid()));
        objects++;
        underWay.put(station, work.jobs().add(new Job(name, station.place())).number());
      } else if (work.jobs().get(number).stage() == News.Stage.DONE) {
        work.stock().removeObject(work.jobs().get(number).job().pick());
        underWay.remove(station);
      }
    } catch (Objection expected) {
      // A robot is in the way. The next round tries again.
    }
  }

  private void sample(Coordinator coordinator) {
    // The serial collector leaves some garbage in place in all but every fourth full collection.
    for (int pass = 0; pass < 4; pass++) {
      ManagementFactory.getMemoryMXBean().gc();
    }
    double heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1048576.0;
    heaps.add(heap);
    table.row(coordinator.view().time() / 3600, coordinator.work().jobs().done(), heap);
  }
}
