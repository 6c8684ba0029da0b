package org.armistice.transport.tcp;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps an agent linked to one peer: calls it until it answers, and again when the link ends. */
@SuppressWarnings("FutureReturnValueIgnored") // Each outcome comes back through a listener.
final class Dialer implements Connection.Owner {
  private static final Logger LOG = LoggerFactory.getLogger(Dialer.class);
  private static final long PROCESS = ThreadLocalRandom.current().nextLong();
  private static final int CONNECT_MILLIS = 2_000;
  private static final int FIRST_PAUSE_MILLIS = 50;
  private static final int LONGEST_PAUSE_MILLIS = 1_000;

  /** Hears whether the peer has given this robot to another agent. */
  @FunctionalInterface
  interface Rivalry {
    void lost(boolean lost);
  }

  private final Membership self;
  private final Identity peer;
  private final Endpoint address;
  private final NodeLoop loop;
  private final Rivalry rivalry;
  private final Complaints complaints = new Complaints();
  private Optional<Connection> current = Optional.empty();
  private int pauseMillis = FIRST_PAUSE_MILLIS;
  private boolean standingBack;

  Dialer(Membership self, Identity peer, Endpoint address, NodeLoop loop, Rivalry rivalry) {
    this.self = self;
    this.peer = peer;
    this.address = address;
    this.loop = loop;
    this.rivalry = rivalry;
  }

  /** Leaves the peer to another agent, or stops doing so. */
  void standBack(boolean back) {
    standingBack = back;
    if (back) {
      current.ifPresent(connection -> connection.end("another agent drives this robot"));
    }
  }

  void dial() {
    if (standingBack) {
      dialLater();
      return;
    }
    Station.SLOW_WORK.execute(
        () -> {
          InetSocketAddress resolved = address.resolve();
          if (loop.isRunning()) {
            loop.thread().execute(() -> connect(resolved));
          }
        });
  }

  private void connect(InetSocketAddress resolved) {
    if (resolved.isUnresolved()) {
      unreachable("no such host");
      return;
    }
    ChannelFutureListener outcome =
        attempt -> {
          if (attempt.isSuccess()) {
            greet(attempt.channel());
          } else {
            unreachable(String.valueOf(attempt.cause().getMessage()).replaceFirst(": .*", ""));
          }
        };
    new Bootstrap()
        .group(loop.thread())
        .channel(NioSocketChannel.class)
        .option(ChannelOption.TCP_NODELAY, true)
        .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_MILLIS)
        .option(ChannelOption.ALLOCATOR, Station.BUFFERS)
        .handler(new ChannelInboundHandlerAdapter())
        .connect(resolved)
        .addListener(outcome);
  }

  private void greet(Channel channel) {
    Connection connection =
        new Connection(channel, self.credential().map(Credential::calling), this);
    current = Optional.of(connection);
    connection.send(
        new Hello(Link.MESSAGES.layout(), self.cell(), self.identity(), peer, PROCESS).toFrame());
    standBack(standingBack);
  }

  @Override
  public void receive(Connection connection, Frame answer) throws IOException {
    Identity proven = connection.provenPeer().orElse(peer);
    if (!proven.equals(peer)) {
      throw new ProtocolException("the listener holds the credential of " + proven.describe());
    }
    switch (answer.kind()) {
      case WELCOME -> {
        pauseMillis = FIRST_PAUSE_MILLIS;
        complaints.forget();
        rivalry.lost(false);
        new Link(connection, self.identity().role(), peer, loop, this::dialLater).open();
      }
      case TAKEN, REFUSAL -> {
        rivalry.lost(answer.kind() == Frame.Kind.TAKEN);
        connection.end("refused: " + answer.text());
      }
      default -> throw new ProtocolException("the greeting got a " + answer.kind() + " frame");
    }
  }

  @Override
  public void ended(Connection connection, String reason) {
    if (loop.isRunning() && complaints.isNew(reason)) {
      LOG.atWarn()
          .addKeyValue("event", "refused")
          .addKeyValue("peer", peer.name())
          .log("no link to {} at {}, but trying on: {}", peer.describe(), address, reason);
    }
    dialLater();
  }

  private void unreachable(String reason) {
    if (loop.isRunning() && complaints.isNew(reason)) {
      LOG.atInfo()
          .addKeyValue("event", "unreachable")
          .addKeyValue("peer", peer.name())
          .log("waiting for {} at {}: {}", peer.describe(), address, reason);
    }
    dialLater();
  }

  /** Pauses double, and are spread at random so that a hall's agents do not all call at once. */
  private void dialLater() {
    if (loop.isRunning()) {
      int pause = ThreadLocalRandom.current().nextInt(pauseMillis / 2, pauseMillis + 1);
      loop.thread().schedule(this::dial, pause, MILLISECONDS);
      pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
    }
  }
}
