package org.armistice.app.http;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.handler.codec.http.DefaultHttpContent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Server-sent events for any number of clients, from any thread. Publishing never waits: a client
 * that has fallen {@link #BACKLOG_BYTES} behind is dropped, and its browser connects anew.
 */
public final class EventStream {
  static final int BACKLOG_BYTES = 4 << 20;

  private final Set<Channel> clients = ConcurrentHashMap.newKeySet();

  private final Deque<byte[]> kept = new ArrayDeque<>();
  private final int mostKept;

  /** Ids start from the time, so that those of a restarted server lie above its predecessor's. */
  private long lastId = 1000 * System.currentTimeMillis();

  /** A stream whose events are gone once they are sent. */
  public EventStream() {
    this(0);
  }

  /** A stream that numbers its events, and keeps the last for clients that come back. */
  EventStream(int mostKept) {
    this.mostKept = mostKept;
  }

  /** The answer that makes a client join. It gets these events first. */
  public Response open(List<Response.Event> first) {
    return open(first, Long.MAX_VALUE);
  }

  /** The same for a client that also gets the kept events after an id. */
  Response open(List<Response.Event> first, long after) {
    return new Response.Events(this, List.copyOf(first), after);
  }

  synchronized long lastId() {
    return lastId;
  }

  public synchronized void publish(Response.Event event) {
    byte[] frame = frame(mostKept == 0 ? "" : "id: " + ++lastId + "\n", event);
    kept.addLast(frame);
    if (kept.size() > mostKept) {
      kept.removeFirst();
    }
    clients.forEach(client -> send(client, frame));
  }

  synchronized void join(Channel client, List<Response.Event> first, long after) {
    first.forEach(event -> send(client, frame("", event)));
    long missed = Math.max(0, lastId - after);
    kept.stream().skip(Math.max(0, kept.size() - missed)).forEach(frame -> send(client, frame));
    clients.add(client);
    client.closeFuture().addListener(closed -> clients.remove(client));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A channel that fails to close is gone anyway.
  private static void send(Channel client, byte[] frame) {
    if (client.isWritable()) {
      client
          .writeAndFlush(new DefaultHttpContent(Unpooled.wrappedBuffer(frame)))
          .addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
    } else {
      client.close();
    }
  }

  private static byte[] frame(String idLine, Response.Event event) {
    return (idLine + "event: " + event.name() + "\ndata: " + event.json() + "\n\n")
        .getBytes(StandardCharsets.UTF_8);
  }
}
