package org.armistice.transport.tcp;

import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.armistice.transport.Message;
import org.armistice.transport.Node;
import org.armistice.transport.Outbox;

/** A node that notes what happens to it. It throws on a poll with a negative lease. */
final class Recorder implements Node {
  final Outbox outbox;
  double alarm = Double.POSITIVE_INFINITY;
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();

  Recorder(Outbox outbox) {
    this.outbox = outbox;
  }

  /** The next event, which is waited for. */
  String next() throws InterruptedException {
    return Objects.requireNonNullElse(events.poll(20, TimeUnit.SECONDS), "nothing");
  }

  boolean isUntouched() {
    return events.isEmpty();
  }

  @Override
  public void linked(String peer, double now) {
    events.add("linked " + peer);
  }

  @Override
  public void unlinked(String peer, double now) {
    events.add("unlinked " + peer);
  }

  @Override
  public void receive(String peer, Message message, double now) {
    if (message instanceof Message.Poll poll && poll.lease() < 0) {
      throw new IllegalArgumentException("no such lease");
    }
    events.add(peer + " " + message);
  }

  @Override
  public void tick(double now) {
    if (now >= alarm) {
      alarm = Double.POSITIVE_INFINITY;
      events.add("alarm");
    }
  }

  @Override
  public double nextTick() {
    return alarm;
  }
}
