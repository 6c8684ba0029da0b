package org.armistice.benchmarks.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.mpc.qp.DualActiveSet;
import org.armistice.mpc.qp.Qp;
import org.armistice.mpc.qp.QpSolver;
import org.armistice.mpc.solver.ControlProblem;
import org.armistice.mpc.solver.DistributedSolver;
import org.armistice.mpc.solver.Request;

/** Solves an episode again with the solver that ships, with the warm starts that it had. */
final class Rerun {
  final Episode episode;
  final List<RecordedQp> qps;

  final DistributedSolver solver;

  private final Qp qp;
  private final QpSolver qpSolver;
  private final double[][] y;

  /** The episode must hold a problem. */
  Rerun(Episode episode) {
    this.episode = episode;
    qps = RecordedQp.of(episode);
    solver = new DistributedSolver(episode.cell(), episode.robot());
    qp = qps.get(0).newWorkspace();
    qpSolver = new DualActiveSet(qp);
    y = RecordedQp.copyOf(qp.unconstrained);
  }

  /** A rerun of each episode that holds a problem. */
  static List<Rerun> of(List<Episode> episodes) {
    return episodes.stream()
        .filter(episode -> !episode.requests().isEmpty())
        .map(Rerun::new)
        .toList();
  }

  int problems() {
    return episode.requests().size();
  }

  void solveProblems() {
    for (int i = 0; i < problems(); i++) {
      solver.solve(episode.requests().get(i));
    }
  }

  void solveQps() {
    qps.forEach(this::solve);
  }

  boolean solve(RecordedQp recorded) {
    recorded.loadInto(qp);
    qpSolver.shift(recorded.shift);
    return qpSolver.solve(y);
  }

  /**
   * Our time includes all that a solve does: forecasts, kinematics and distances too. A problem is
   * obstructed if its unconstrained optimum cuts into a margin.
   */
  void compareWithIpopt(IpoptSettings settings, Comparison all, Comparison crowded) {
    List<Request> requests = episode.requests();
    double[] micros = new double[requests.size()];
    List<Optional<double[][]>> solutions = new ArrayList<>();
    for (int i = 0; i < micros.length; i++) {
      Stopwatch watch = Stopwatch.started();
      boolean improved = solver.solve(requests.get(i));
      micros[i] = watch.stop();
      solutions.add(
          improved ? Optional.of(RecordedQp.copyOf(solver.solution())) : Optional.empty());
    }
    ControlProblem problem = new ControlProblem(episode.cell(), episode.robot(), Margins.FAR);
    IpoptPeer peer = new IpoptPeer(problem, settings);
    for (int i = 0; i < micros.length; i++) {
      problem.prepare(requests.get(i));
      double[][] solution = solutions.get(i).orElse(problem.guess());
      Answer ours = new Answer(micros[i], problem.evaluate(solution), problem.violation(), true);
      Answer theirs = peer.solve(solution);
      all.add(ours, theirs);
      problem.evaluate(problem.qp().unconstrained);
      if (problem.violation() > 0) {
        crowded.add(ours, theirs);
      }
    }
  }

  /** Compares on every n-th QP. A peer that keeps a warm start needs them all. */
  void compareWith(QpPeer peer, int every, Comparison comparison) {
    List<Answer> ours = new ArrayList<>();
    for (RecordedQp recorded : qps) {
      recorded.loadInto(qp);
      Stopwatch watch = Stopwatch.started();
      qpSolver.shift(recorded.shift);
      boolean solved = qpSolver.solve(y);
      ours.add(RecordedQp.score(qp, y, watch.stop(), solved));
    }
    for (int i = every / 2; i < qps.size(); i += every) {
      qps.get(i).loadInto(qp);
      comparison.add(ours.get(i), peer.solve(qps.get(i), qp));
    }
  }
}
