package org.armistice.transport.tcp;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.netty.channel.EventLoop;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.armistice.transport.LogLine;
import org.armistice.transport.Message;
import org.armistice.transport.Node;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Drives a node on the thread that also serves its sockets.
 *
 * <p>So no queue stands between the two: a busy node reads later, and TCP holds its peers back. A
 * node that hangs sends no heartbeats either, and its peers notice.
 */
final class NodeLoop {
  private static final Logger LOG = LoggerFactory.getLogger(NodeLoop.class);
  private static final int MAX_WAITING_JOBS = 256;
  private static final double LONGEST_SLEEP = 1;

  private final Node node;
  private final EventLoop thread;
  private final Map<String, Link> links = new HashMap<>();
  private final Semaphore jobPlaces = new Semaphore(MAX_WAITING_JOBS);
  private final CompletableFuture<Void> end;
  private Future<?> alarm = CompletableFuture.completedFuture(false);
  private double alarmTime = Double.POSITIVE_INFINITY;
  private volatile BiConsumer<String, List<LogLine>> logListener = (peer, lines) -> {};

  /** The node is left alone once {@code end} is complete, and a fault of the node completes it. */
  NodeLoop(Node node, EventLoop thread, CompletableFuture<Void> end) {
    this.node = node;
    this.thread = thread;
    this.end = end;
  }

  /** Seconds on the host's monotonic clock, which a change of the wall clock does not move. */
  private static double now() {
    return System.nanoTime() * 1e-9;
  }

  boolean isRunning() {
    return !end.isDone();
  }

  EventLoop thread() {
    return thread;
  }

  void wake() {
    alarmTime = Double.POSITIVE_INFINITY;
    step(node::tick);
  }

  boolean isLinked(String peer) {
    return links.containsKey(peer);
  }

  void add(String peer, Link link) {
    Link old = links.get(peer);
    if (old != null) {
      remove(peer, old);
      old.end("it has connected anew");
    }
    links.put(peer, link);
    step(now -> node.linked(peer, now));
  }

  void remove(String peer, Link link) {
    if (links.remove(peer, link)) {
      step(now -> node.unlinked(peer, now));
    }
  }

  void send(String peer, Message message) {
    Link link = links.get(peer);
    if (link != null) {
      link.send(message);
    }
  }

  void onLog(BiConsumer<String, List<LogLine>> listener) {
    logListener = listener;
  }

  void overhear(String peer, List<LogLine> lines) {
    logListener.accept(peer, lines);
  }

  /** Sends a log to the first of the peers that is wanted. Returns false if none is linked. */
  boolean passOn(LogFrame log, Predicate<String> wanted) {
    Optional<Link> link = links.keySet().stream().filter(wanted).findFirst().map(links::get);
    link.ifPresent(open -> open.send(log));
    return link.isPresent();
  }

  /** Returns false if the node choked on the message, which must cost only its sender's link. */
  boolean deliver(String peer, Message message) {
    try {
      if (isRunning()) {
        node.receive(peer, message, now());
      }
    } catch (UncheckedIOException | Error fault) {
      end.completeExceptionally(fault);
    } catch (RuntimeException choked) {
      LOG.atError()
          .addKeyValue("event", "bad-message")
          .addKeyValue("peer", peer)
          .setCause(choked)
          .log("cannot act on a message from {}", peer);
      return false;
    }
    step(now -> {});
    return true;
  }

  /** The one method that any thread may call. */
  <T> CompletableFuture<T> submit(DoubleFunction<T> job) {
    if (!isRunning() || !jobPlaces.tryAcquire()) {
      return CompletableFuture.failedFuture(
          new RejectedExecutionException("the daemon is busy or stopping"));
    }
    CompletableFuture<T> result = new CompletableFuture<>();
    thread.execute(
        () -> {
          jobPlaces.release();
          step(now -> attempt(job, now, result));
          if (!result.isDone()) {
            result.completeExceptionally(new RejectedExecutionException("the daemon is stopping"));
          }
        });
    return result;
  }

  private static <T> void attempt(DoubleFunction<T> job, double now, CompletableFuture<T> result) {
    try {
      result.complete(job.apply(now));
    } catch (UncheckedIOException unsaved) {
      throw unsaved;
    } catch (RuntimeException failure) {
      result.completeExceptionally(failure);
    }
  }

  /** A node that has thrown may be in any state. Its journal is sound, so the daemon ends. */
  private void step(DoubleConsumer call) {
    try {
      if (isRunning()) {
        call.accept(now());
        setAlarm();
      }
    } catch (RuntimeException | Error fault) {
      end.completeExceptionally(fault);
    }
  }

  /** An alarm that is set too early stays, since a tick may come early. */
  private void setAlarm() {
    double now = now();
    double wanted = node.nextTick();
    double due = wanted < now + LONGEST_SLEEP ? wanted : now + LONGEST_SLEEP;
    if (due < alarmTime) {
      alarm.cancel(false);
      alarmTime = due;
      alarm = thread.schedule(this::wake, (long) (Math.max(0, due - now) * 1e9) + 1, NANOSECONDS);
    }
  }
}
