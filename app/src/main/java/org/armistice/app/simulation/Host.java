package org.armistice.app.simulation;

import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.armistice.transport.Node;

/** A simulated machine: a daemon that can be killed and started again, and a clock of its own. */
final class Host {
  /** Keeps a rounding of the skew from waking a node just before it is due. */
  private static final double LATE_BY = 1e-10;

  private final Events events;
  private final double skew;
  private final Supplier<? extends Node> daemon;
  private Optional<Node> node = Optional.empty();
  private double wakeAt = Double.POSITIVE_INFINITY;

  Host(Events events, double skew, Supplier<? extends Node> daemon) {
    this.events = events;
    this.skew = skew;
    this.daemon = daemon;
  }

  boolean isUp() {
    return node.isPresent();
  }

  void start() {
    node = Optional.of(daemon.get());
  }

  void kill() {
    node = Optional.empty();
    wakeAt = Double.POSITIVE_INFINITY;
  }

  /** Hands the daemon something, with the time by this host's clock. */
  void call(ObjDoubleConsumer<Node> action) {
    if (node.isEmpty()) {
      return;
    }
    action.accept(node.get(), events.now() + skew);
    double due = Math.max(events.now(), node.get().nextTick() - skew + LATE_BY);
    if (due < wakeAt) {
      wakeAt = due;
      events.at(due, () -> wake(due));
    }
  }

  private void wake(double due) {
    if (due == wakeAt) {
      wakeAt = Double.POSITIVE_INFINITY;
      call(Node::tick);
    }
  }
}
