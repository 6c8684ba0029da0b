package org.armistice.planners.mobile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * The global problem of Voos, eq. 4, as a sequence of quadratic programs that ojAlgo solves.
 *
 * <p>It minimises Σ |v(k)|² (eq. 2) over the waypoints, with the velocities eliminated by eq. 1.
 * The goal is an equality, since a mere cost on the miss never arrives. Each distance (eq. 3)
 * becomes the half-plane that the last route lies deepest in, imposed on both ends of a leg, so
 * every iterate is clear of the traffic throughout.
 */
final class WaypointProgram {
  private static final int ITERATIONS = 3;
  private static final int SOLVER_ITERATIONS = 500;

  /** A waypoint that moves less than this has converged, in metres. */
  private static final double SETTLED = 0.03;

  /** The speed limit is a polygon inside the circle, with a corner at the last velocity. */
  private static final int SPEED_SIDES = 8;

  /** What a constraint may be missed by. */
  private static final double TOLERANCE = 1e-6;

  static {
    // Without this, ojAlgo prints a note about the hardware to the standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final List<Route.Waypoint> last;
  private final int legs;
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> imposed = new ArrayList<>();

  /** normal · (r(k) − r(k − 1)) ≥ bound if it is about a leg, and else normal · r(k) ≥ bound. */
  private record Row(int k, boolean ofLeg, Point normal, double bound) {
    double slack(List<Route.Waypoint> route) {
      Point place = route.get(k).place();
      return normal.dot(ofLeg ? place.minus(route.get(k - 1).place()) : place) - bound;
    }
  }

  private interface Coefficient {
    void accept(int variable, double value);
  }

  private WaypointProgram(Route route, Departure departure, Traffic traffic) {
    last = route.waypoints();
    legs = Math.min(last.size() - 1, TimedSearch.MOST_LEGS);
    for (int k = 1; k <= legs; k++) {
      Route.Waypoint from = last.get(k - 1);
      Route.Waypoint to = last.get(k);
      double stride = departure.stride(k - 1, departure.topSpeed());
      double direction = to.place().minus(from.place()).angle();
      for (int side = 0; side < SPEED_SIDES; side++) {
        Point inwards = Point.polar(-1, direction + (2 * side + 1) * Math.PI / SPEED_SIDES);
        rows.add(new Row(k, true, inwards, -stride * Math.cos(Math.PI / SPEED_SIDES)));
      }
      for (Footprint footprint : traffic.standing()) {
        keep(k, footprint.facing(from.place(), to.place()), Point.ORIGIN, Point.ORIGIN);
      }
      for (Traffic.Mover mover : traffic.movers()) {
        keep(
            k,
            mover.footprint(from.time()).facing(mover.seen(from), mover.seen(to)),
            mover.route().at(from.time()),
            mover.route().at(to.time()));
      }
    }
  }

  /** The best route near one that is clear already. */
  static Route improve(Route clear, Departure departure, Traffic traffic) {
    Route route = clear;
    for (int iteration = 0; iteration < ITERATIONS && route.waypoints().size() > 2; iteration++) {
      Route before = route;
      route = new WaypointProgram(before, departure, traffic).solve().orElse(before);
      if (route.waypoints().stream()
          .allMatch(due -> due.place().distanceTo(before.at(due.time())) < SETTLED)) {
        break;
      }
    }
    return route;
  }

  /** Holds both ends of leg k in a half-plane whose origin moves from one point to another. */
  private void keep(int k, Footprint.Side side, Point from, Point to) {
    if (k > 1) {
      rows.add(new Row(k - 1, false, side.normal(), side.offset() + side.normal().dot(from)));
    }
    if (k < legs) {
      rows.add(new Row(k, false, side.normal(), side.offset() + side.normal().dot(to)));
    }
  }

  /** Few rows are active, so a row is imposed only once a solution has broken it. */
  private Optional<Route> solve() {
    for (int pass = 0; pass <= legs; pass++) {
      Optional<List<Route.Waypoint>> solution = solveImposed();
      if (solution.isEmpty()) {
        break;
      }
      List<Row> broken =
          rows.stream().filter(row -> row.slack(solution.get()) < -TOLERANCE).toList();
      if (broken.isEmpty()) {
        return solution.map(Route::new);
      } else if (broken.stream().anyMatch(imposed::contains)) {
        break;
      }
      imposed.addAll(broken);
    }
    return Optional.empty();
  }

  /** The variables are the moves of waypoints 1 to K − 1, so zero is a feasible start. */
  private Optional<List<Route.Waypoint>> solveImposed() {
    int size = 2 * (legs - 1);
    R064Store hessian = R064Store.FACTORY.make(size, size);
    R064Store descent = R064Store.FACTORY.make(size, 1);
    for (int k = 1; k <= legs; k++) {
      double weight = 1 / (last.get(k).time() - last.get(k - 1).time());
      Point leg = last.get(k).place().minus(last.get(k - 1).place());
      spread(k, true, leg.times(-weight), (i, value) -> descent.add(i, 0, value));
      for (Point axis : List.of(new Point(1, 0), new Point(0, 1))) {
        int end = k;
        spread(
            end,
            true,
            axis,
            (i, a) -> spread(end, true, axis, (j, b) -> hessian.add(i, j, weight * a * b)));
      }
    }
    ConvexSolver.Builder program = ConvexSolver.newBuilder().objective(hessian, descent);
    if (!imposed.isEmpty()) {
      R064Store matrix = R064Store.FACTORY.make(imposed.size(), size);
      R064Store slacks = R064Store.FACTORY.make(imposed.size(), 1);
      for (int r = 0; r < imposed.size(); r++) {
        int index = r;
        Row row = imposed.get(r);
        spread(row.k(), row.ofLeg(), row.normal(), (i, value) -> matrix.set(index, i, -value));
        slacks.set(r, 0, Math.max(0, row.slack(last)));
      }
      program.inequalities(matrix, slacks);
    }
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = SOLVER_ITERATIONS;
    Optimisation.Result result =
        program
            .build(options)
            .solve(
                new Optimisation.Result(
                    Optimisation.State.FEASIBLE, R064Store.FACTORY.make(size, 1)));
    if (!result.getState().isFeasible()) {
      return Optional.empty();
    }
    List<Route.Waypoint> moved = new ArrayList<>(last);
    for (int k = 1; k < legs; k++) {
      Point move = new Point(result.doubleValue(2 * k - 2), result.doubleValue(2 * k - 1));
      moved.set(k, new Route.Waypoint(last.get(k).time(), last.get(k).place().plus(move)));
    }
    return Optional.of(moved);
  }

  /** Hands over the coefficients of factor · r(k), less factor · r(k − 1) if it is about a leg. */
  private void spread(int k, boolean ofLeg, Point factor, Coefficient coefficient) {
    for (int at = Math.max(1, ofLeg ? k - 1 : k); at <= Math.min(k, legs - 1); at++) {
      double sign = at == k ? 1 : -1;
      coefficient.accept(2 * at - 2, sign * factor.x());
      coefficient.accept(2 * at - 1, sign * factor.y());
    }
  }
}
