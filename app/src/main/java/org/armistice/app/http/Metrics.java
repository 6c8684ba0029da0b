package org.armistice.app.http;

import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.prometheus.metrics.model.registry.MultiCollector;
import io.prometheus.metrics.model.snapshots.ClassicHistogramBuckets;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.armistice.coordinator.CellView;
import org.armistice.coordinator.Tally;

/** The cell and the coordinator's JVM as Prometheus text. All of a scrape is of one instant. */
final class Metrics {
  private static final String PREFIX = "armistice_";

  private final LiveCell live;
  private Optional<PrometheusMeterRegistry> registry = Optional.empty();
  private final List<MetricSnapshot> families = new ArrayList<>();

  Metrics(LiveCell live) {
    this.live = live;
  }

  synchronized Response scrape() throws Refusal {
    Map.Entry<CellView, Tally> now =
        live.ask(coordinator -> Map.entry(coordinator.view(), coordinator.tally()));
    families.clear();
    addCell(now.getKey(), now.getValue());
    addRobots(now.getKey().robots(), now.getValue().robots());
    registry = registry.or(() -> Optional.of(newRegistry()));
    return Response.bytes(
        "text/plain; version=0.0.4; charset=utf-8",
        registry.orElseThrow().scrape().getBytes(StandardCharsets.UTF_8));
  }

  /** Made for the first scrape, so that a run that nobody watches starts no slower. */
  private PrometheusMeterRegistry newRegistry() {
    PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    new JvmMemoryMetrics().bindTo(meters);
    new JvmThreadMetrics().bindTo(meters);
    new UptimeMetrics().bindTo(meters);
    MultiCollector cell = () -> new MetricSnapshots(families);
    meters.getPrometheusRegistry().register(cell);
    return meters;
  }

  private void addCell(CellView view, Tally tally) {
    gauge("ready", "1 once the cell is ready to move.", whole(view.ready() ? 1 : 0));
    counter("rounds", "Rounds since the cell became ready.", whole(view.round()));
    counter("deadlocks", "Deadlocks that were detected.", whole(view.deadlocks()));
    counter("jobs_done", "Jobs that are done.", whole(tally.jobsDone()));
    gauge("jobs_queued", "Jobs that have no robot yet.", whole(view.jobsQueued()));
    gauge("objects", "Objects at rest in the cell.", whole(view.objects().size()));
    histogram("gate_seconds", "The gate's time in a round.", whole(tally.gate()));
  }

  private void addRobots(List<CellView.RobotView> robots, Map<String, Tally.RobotTally> tallies) {
    Map<String, CellView.RobotView> views = new HashMap<>();
    Map<Labels, Number> activities = new HashMap<>();
    for (CellView.RobotView robot : robots) {
      views.put(robot.name(), robot);
      for (CellView.Activity activity : CellView.Activity.values()) {
        activities.put(
            Labels.of("robot", robot.name(), "activity", WorkJson.word(activity)),
            robot.activity() == activity ? 1 : 0);
      }
    }
    gauge("robot_activity", "1 for what the robot is doing.", activities);
    gauge("robot_linked", "1 while its agent is linked.", each(views, r -> r.linked() ? 1 : 0));
    gauge("robot_gamma", "0 while it gives way.", each(views, CellView.RobotView::gamma));
    gauge(
        "robot_lead_seconds",
        "How far ahead its switch times lie, which grows with the delays.",
        each(views, CellView.RobotView::lead));
    gauge("tasks_left", "Unfinished tasks.", each(views, CellView.RobotView::tasksLeft));
    counter("tasks_done", "Tasks done or cancelled.", each(views, CellView.RobotView::tasksDone));
    counter("proposals", "Plans proposed.", each(tallies, Tally.RobotTally::proposals));
    counter(
        "proposals_rejected",
        "Plans that the gate rejected.",
        each(tallies, Tally.RobotTally::rejected));
    counter(
        "proposals_late",
        "Plans that missed their switch time.",
        each(tallies, Tally.RobotTally::late));
    histogram(
        "solve_seconds", "The planner's time in a round.", each(tallies, Tally.RobotTally::solves));
  }

  private static <V> Map<Labels, V> whole(V value) {
    return Map.of(Labels.EMPTY, value);
  }

  private static <T, V> Map<Labels, V> each(Map<String, T> robots, Function<T, V> value) {
    Map<Labels, V> values = new HashMap<>();
    robots.forEach((name, robot) -> values.put(Labels.of("robot", name), value.apply(robot)));
    return values;
  }

  private void gauge(String name, String help, Map<Labels, ? extends Number> values) {
    GaugeSnapshot.Builder family = GaugeSnapshot.builder().name(PREFIX + name).help(help);
    values.forEach(
        (labels, value) ->
            family.dataPoint(
                GaugeSnapshot.GaugeDataPointSnapshot.builder()
                    .labels(labels)
                    .value(value.doubleValue())
                    .build()));
    families.add(family.build());
  }

  private void counter(String name, String help, Map<Labels, ? extends Number> values) {
    CounterSnapshot.Builder family = CounterSnapshot.builder().name(PREFIX + name).help(help);
    values.forEach(
        (labels, value) ->
            family.dataPoint(
                CounterSnapshot.CounterDataPointSnapshot.builder()
                    .labels(labels)
                    .value(value.doubleValue())
                    .build()));
    families.add(family.build());
  }

  private void histogram(String name, String help, Map<Labels, Tally.Spread> values) {
    List<Double> bounds =
        Stream.concat(Tally.BOUNDS.stream(), Stream.of(Double.POSITIVE_INFINITY)).toList();
    HistogramSnapshot.Builder family = HistogramSnapshot.builder().name(PREFIX + name).help(help);
    values.forEach(
        (labels, spread) ->
            family.dataPoint(
                HistogramSnapshot.HistogramDataPointSnapshot.builder()
                    .labels(labels)
                    .classicHistogramBuckets(ClassicHistogramBuckets.of(bounds, spread.counts()))
                    .sum(spread.totalSeconds())
                    .build()));
    families.add(family.build());
  }
}
