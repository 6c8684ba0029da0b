package org.armistice.transport;

/**
 * A daemon's logic: a single-threaded state machine that is handed messages and the time.
 *
 * <p>A node opens no socket, reads no clock and starts no thread, so the simulator runs the code
 * that ships. Times are seconds on the host's monotonic clock, whose origin means nothing. A peer
 * is a robot's name, {@link #COORDINATOR} or {@link #PLANT}.
 */
public interface Node {
  String COORDINATOR = "coordinator";
  String PLANT = "plant";

  /** A link to a peer has come up, for the first time or again. */
  void linked(String peer, double now);

  /** The link to a peer is gone. */
  void unlinked(String peer, double now);

  void receive(String peer, Message message, double now);

  /** Does what is due. It may be called early, late or often. */
  void tick(double now);

  /** When {@link #tick} next has something to do. Any other call may change it. */
  double nextTick();
}
