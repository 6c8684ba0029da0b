package org.armistice.app.http;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.handler.codec.http.DefaultHttpContent;
import java.nio.charset.StandardCharsets;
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

  /** The answer that makes a client join. It gets these events first. */
  public Response open(List<Response.Event> first) {
    return new Response.Events(this, List.copyOf(first));
  }

  /** Whether anyone listens, so that it is worth building an event. */
  public boolean hasClients() {
    return !clients.isEmpty();
  }

  public void publish(Response.Event event) {
    byte[] frame = frame(event);
    clients.forEach(client -> send(client, frame));
  }

  void join(Channel client, List<Response.Event> first) {
    first.forEach(event -> send(client, frame(event)));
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

  private static byte[] frame(Response.Event event) {
    return ("event: " + event.name() + "\ndata: " + event.json() + "\n\n")
        .getBytes(StandardCharsets.UTF_8);
  }
}
