package org.armistice.transport;

/** Where a node puts its messages. Sending never blocks, and a message may be lost. */
@FunctionalInterface
public interface Outbox {
  void send(String peer, Message message);
}
