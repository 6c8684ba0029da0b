package org.armistice.transport.tcp;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.armistice.transport.LogLine;
import org.armistice.transport.Message;
import org.armistice.transport.Node;
import org.armistice.transport.Outbox;

/**
 * Puts a node on the network: one thread, which serves its sockets and makes every call to it.
 *
 * <p>A coordinator or a plant {@link #listen}s, and an agent {@link #dial}s both.
 *
 * @param <N> the node's type, which jobs get to see
 */
public final class Station<N extends Node> implements AutoCloseable {
  /** Frames are small and short-lived, so a pool would only add to each daemon's memory. */
  static final ByteBufAllocator BUFFERS = new UnpooledByteBufAllocator(false);

  /** For name look-ups and TLS key exchange, which must not delay a round. One job a connection. */
  static final Executor SLOW_WORK =
      Executors.newFixedThreadPool(2, new DefaultThreadFactory("connect", true));

  private final Membership self;
  private final CompletableFuture<Void> end = new CompletableFuture<>();
  private final N node;
  private final EventLoopGroup threads;
  private final NodeLoop loop;

  /** Work on a node, done on its thread. It must be short. */
  @FunctionalInterface
  public interface Job<N, T> {
    T run(N node, double now);
  }

  /** Builds the node round this station's outbox, and starts ticking it. */
  public Station(Membership self, Function<Outbox, N> nodeFactory) {
    this.self = self;
    node = nodeFactory.apply(this::send);
    threads =
        new MultiThreadIoEventLoopGroup(
            1, new DefaultThreadFactory("node", true), NioIoHandler.newFactory());
    loop = new NodeLoop(node, threads.next(), end);
    threads.execute(loop::wake);
  }

  /** A node may send while it is being built, when it has no links yet. */
  private void send(String peer, Message message) {
    if (loop != null) {
      loop.send(peer, message);
    }
  }

  /** Accepts the agents of these robots. Returns the address, with the port that it got. */
  public Endpoint listen(Endpoint address, Set<String> robots) throws IOException {
    self.checkAllowed(address);
    return new Listener(self, robots, loop).bind(address);
  }

  /**
   * Keeps an agent linked to its coordinator and its plant.
   *
   * <p>Two agents of one robot could each win one of the links, and stall it for ever. So the plant
   * decides: an agent that it turns away leaves the coordinator to the other.
   */
  public void dial(Endpoint coordinator, Endpoint plant) throws IOException {
    self.checkAllowed(coordinator);
    self.checkAllowed(plant);
    Dialer toCoordinator = new Dialer(self, Identity.COORDINATOR, coordinator, loop, lost -> {});
    Dialer toPlant = new Dialer(self, Identity.PLANT, plant, loop, toCoordinator::standBack);
    threads.execute(toPlant::dial);
    threads.execute(toCoordinator::dial);
  }

  /**
   * Runs a job between two calls to the node, from any thread. If too many jobs wait, the result
   * fails at once with a {@link java.util.concurrent.RejectedExecutionException}.
   */
  public <T> CompletableFuture<T> submit(Job<N, T> job) {
    return loop.submit(now -> job.run(node, now));
  }

  /** Names who gets the lines that peers {@link #passOn}. It runs on the node's thread. */
  public void onLog(BiConsumer<String, List<LogLine>> listener) {
    loop.onLog(listener);
  }

  /**
   * Sends lines of a log one step towards the coordinator, from any thread. The result is false if
   * there is no link that way.
   */
  public CompletableFuture<Boolean> passOn(List<LogLine> lines) {
    boolean plant = self.identity().role() == Role.PLANT;
    return loop.submit(
        now -> loop.passOn(new LogFrame(lines), peer -> plant || peer.equals(Node.COORDINATOR)));
  }

  /** Makes a last call to the node, with the time, and waits for it. */
  public void finishWith(ObjDoubleConsumer<N> last) throws IOException {
    try {
      submit(
              (same, now) -> {
                last.accept(same, now);
                return end.complete(null);
              })
          .join();
    } catch (CompletionException failure) {
      throw new IOException("The daemon could not complete its outputs.", failure);
    }
  }

  /** Completes when the station is closed, or fails with what the node threw. */
  public CompletableFuture<Void> end() {
    return end.copy();
  }

  /** Closes every connection. The node gets no further call. */
  @Override
  public void close() {
    end.complete(null);
    threads.shutdownGracefully(0, 1, SECONDS).awaitUninterruptibly(5, SECONDS);
  }
}
