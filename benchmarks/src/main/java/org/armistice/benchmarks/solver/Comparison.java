package org.armistice.benchmarks.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armistice.benchmarks.Table;

/** A peer's answers beside ours, to the same problems. */
final class Comparison {
  /** Added to both costs of a ratio, since a robot that follows its reference has none. */
  private static final double COST_FLOOR = 1e-6;

  private final List<Answer> ours = new ArrayList<>();
  private final List<Answer> theirs = new ArrayList<>();

  static Table table(String title) {
    return new Table(
        title,
        "Count",
        "Failed",
        "Mean (µs)",
        "p99 (µs)",
        "Mean cost",
        "Mean violation",
        "Worst violation");
  }

  void add(Answer our, Answer their) {
    ours.add(our);
    theirs.add(their);
  }

  List<Answer> theirs() {
    return theirs;
  }

  void addTo(Table table, String ourName, String theirName) {
    addRow(table, ourName, ours, theirs);
    addRow(table, theirName, theirs, theirs);
  }

  /** Costs and violations are over the problems that the peer solved; times are over all. */
  private static void addRow(Table table, String name, List<Answer> answers, List<Answer> peer) {
    List<Answer> common =
        IntStream.range(0, peer.size())
            .filter(i -> peer.get(i).solved())
            .mapToObj(answers::get)
            .toList();
    table.row(
        name,
        answers.size(),
        answers.stream().filter(answer -> !answer.solved()).count(),
        mean(answers, Answer::micros),
        quantile(answers.stream().mapToDouble(Answer::micros), 0.99),
        mean(common, Answer::cost),
        mean(common, Answer::violation),
        quantile(common.stream().mapToDouble(Answer::violation), 1));
  }

  void addRatiosTo(Table table, String name) {
    table.row(
        Stream.concat(
                Stream.of(name),
                Stream.of(0.01, 0.1, 0.5, 0.9, 0.99)
                    .map(share -> String.format(Locale.ROOT, "%.4f", costRatio(share))))
            .toArray());
  }

  /** The ratio of the mean times. */
  double timesFaster() {
    return mean(theirs, Answer::micros) / mean(ours, Answer::micros);
  }

  /** A quantile of our cost over the peer's, among the problems that the peer solved. */
  double costRatio(double share) {
    return quantile(
        IntStream.range(0, ours.size())
            .filter(i -> theirs.get(i).solved())
            .mapToDouble(
                i -> (ours.get(i).cost() + COST_FLOOR) / (theirs.get(i).cost() + COST_FLOOR)),
        share);
  }

  private static double mean(List<Answer> answers, ToDoubleFunction<Answer> figure) {
    return answers.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }

  private static double quantile(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
  }
}
