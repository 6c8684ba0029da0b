package org.armistice.planners.mobile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.armistice.kinematics.DiffDrive;

/** The other robots as the global level of one robot sees them, given its priority. */
final class TrafficView {
  /** What a route keeps from things that are fixed, beyond what the gate demands. */
  static final double MARGIN = 0.04;

  /** From other robots it also keeps what is driven in this long, since none is quite on time. */
  private static final double SLACK_TIME = 0.3;

  private final Blackboard board;
  private final DiffDrive drive;
  private final Priority priority;
  private final double uncertainty;

  TrafficView(Blackboard board, DiffDrive drive, Priority priority, double followingTime) {
    this.board = board;
    this.drive = drive;
    this.priority = priority;
    uncertainty = SLACK_TIME + followingTime + 2 * board.situation.clockError();
  }

  /** The margin round a robot that stands. */
  double slack() {
    return MARGIN + uncertainty * drive.speed();
  }

  /** The traffic for a new route to a goal, if the other robots are late by a time. */
  Traffic from(Point goal, List<Footprint> firm, List<Footprint> parked, double holdUp) {
    return between(new Route.Waypoint(board.now, board.here), goal, firm, parked, holdUp, 1);
  }

  /** The same from any start, with a share of the usual margins. */
  Traffic between(
      Route.Waypoint start,
      Point goal,
      List<Footprint> firm,
      List<Footprint> parked,
      double holdUp,
      double share) {
    List<Footprint> standing =
        new ArrayList<>(Traffic.withMargin(firm, share * MARGIN, start.place(), goal));
    standing.addAll(Traffic.withMargin(parked, share * slack(), start.place(), goal));
    List<Traffic.Mover> movers = new ArrayList<>();
    for (Blackboard.Peer peer : ahead()) {
      double slack = MARGIN + uncertainty * Math.max(drive.speed(), peer.drive().speed());
      Route route = routeOf(peer).from(board.now).delayed(holdUp);
      movers.add(Traffic.mover(peer.name(), route, peer.distance() + share * slack, start, goal));
    }
    for (Blackboard.Passer obstacle : board.passers()) {
      movers.add(
          Traffic.mover(
              obstacle.name(),
              obstacle.route(),
              obstacle.distance() + share * 2 * slack(),
              start,
              goal));
    }
    return new Traffic(standing, movers);
  }

  /** Where the routes of the robots with priority end. */
  List<Footprint> ends() {
    return ahead().stream()
        .map(peer -> Footprint.disc(peer.name(), routeOf(peer).last().place(), peer.distance()))
        .toList();
  }

  /** The robots that rest where they have to be at the end. */
  List<Footprint> finished() {
    return board.peers().stream()
        .filter(peer -> peer.posting().role() == Posting.Role.FINISHED && isParked(peer))
        .map(Blackboard.Peer::atRest)
        .toList();
  }

  /** The robots that stand but would make way; for a robot that is held up, those that move too. */
  List<Footprint> parked(boolean heldUp) {
    Stream<Footprint> mobile =
        board.peers().stream()
            .filter(peer -> priority.isAbove(peer.priority()))
            .filter(
                peer ->
                    isParked(peer) || (heldUp && peer.atRest().gap(board.here) < peer.distance()))
            .map(Blackboard.Peer::atRest);
    return Stream.concat(mobile, board.arms(heldUp).stream()).toList();
  }

  /** The robots whose routes this one must avoid. */
  private List<Blackboard.Peer> ahead() {
    return board.peers().stream()
        .filter(peer -> peer.priority().isAbove(priority) && peer.posting().route().isPresent())
        .filter(peer -> peer.posting().role() != Posting.Role.HOLDING)
        .toList();
  }

  private boolean isParked(Blackboard.Peer peer) {
    return peer.posting().role() != Posting.Role.TRAVELLING
        && routeOf(peer).last().time() <= board.now;
  }

  private Route routeOf(Blackboard.Peer peer) {
    return peer.posting()
        .route()
        .orElseGet(
            () ->
                Route.standing(board.now, Point.of(peer.prediction().trajectory().endPosition())));
  }
}
