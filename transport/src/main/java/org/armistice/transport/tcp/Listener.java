package org.armistice.transport.tcp;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Greets the agents that call a coordinator or a plant, and links those that belong. */
final class Listener implements Connection.Owner {
  private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
  private static final int MAX_STRANGERS = 512;

  private final Membership self;
  private final Set<String> robots;
  private final NodeLoop loop;
  private final Set<Connection> strangers = new LinkedHashSet<>();
  private final Map<String, Long> processes = new HashMap<>();
  private final Complaints complaints = new Complaints();

  Listener(Membership self, Set<String> robots, NodeLoop loop) {
    this.self = self;
    this.robots = Set.copyOf(robots);
    this.loop = loop;
  }

  /** Returns the address with the port that it got. */
  Endpoint bind(Endpoint address) throws IOException {
    ChannelFuture bound =
        new ServerBootstrap()
            .group(loop.thread())
            .channel(NioServerSocketChannel.class)
            .option(ChannelOption.SO_REUSEADDR, true)
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childOption(ChannelOption.ALLOCATOR, Station.BUFFERS)
            .childHandler(
                new ChannelInitializer<>() {
                  @Override
                  protected void initChannel(Channel channel) {
                    accept(channel);
                  }
                })
            .bind(address.resolve())
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      String cause = Objects.requireNonNullElse(bound.cause().getMessage(), "no such host");
      throw new IOException("Cannot listen on " + address + ": " + cause + ".", bound.cause());
    }
    Endpoint actual =
        new Endpoint(
            address.host(), ((InetSocketAddress) bound.channel().localAddress()).getPort());
    LOG.atInfo()
        .addKeyValue("event", "listening")
        .log("{} listens on {}", self.identity().describe(), actual);
    return actual;
  }

  /** The oldest stranger makes room, so that idle connections cannot lock an agent out. */
  private void accept(Channel channel) {
    if (strangers.size() >= MAX_STRANGERS) {
      Connection oldest = strangers.iterator().next();
      strangers.remove(oldest);
      oldest.end("too many connections are waiting to be greeted");
    }
    strangers.add(new Connection(channel, self.credential().map(Credential::answering), this));
  }

  @Override
  public void receive(Connection connection, Frame frame) throws IOException {
    Hello hello = Hello.of(frame);
    check(hello, connection.provenPeer());
    String robot = hello.caller().name();
    if (loop.isLinked(robot) && !Long.valueOf(hello.process()).equals(processes.get(robot))) {
      connection.refuse(Frame.Kind.TAKEN, robot + " has an agent already");
      return;
    }
    strangers.remove(connection);
    processes.put(robot, hello.process());
    connection.send(Frame.of(Frame.Kind.WELCOME, ""));
    new Link(connection, self.identity().role(), hello.caller(), loop, () -> {}).open();
  }

  private void check(Hello hello, Optional<Identity> proven) throws ProtocolException {
    String caller = hello.caller().describe();
    String own = self.identity().describe();
    if (proven.isPresent() && !proven.get().equals(hello.caller())) {
      throw new ProtocolException(caller + " holds the credential of " + proven.get().describe());
    }
    if (!hello.called().equals(self.identity())) {
      throw new ProtocolException(
          caller + " called " + hello.called().describe() + " at the address of " + own);
    }
    if (hello.layout() != Link.MESSAGES.layout()) {
      throw new ProtocolException(caller + " and " + own + " are different versions of Armistice");
    }
    if (!hello.cell().equals(self.cell())) {
      throw new ProtocolException(
          "%s and %s have a different cell file or --set (fingerprints %.12s and %.12s)"
              .formatted(caller, own, hello.cell(), self.cell()));
    }
    if (hello.caller().role() != Role.AGENT || !robots.contains(hello.caller().name())) {
      throw new ProtocolException(caller + " is not an agent of this cell");
    }
  }

  @Override
  public void ended(Connection connection, String reason) {
    strangers.remove(connection);
    if (loop.isRunning() && complaints.isNew(connection.remoteHost() + reason)) {
      LOG.atWarn()
          .addKeyValue("event", "refused")
          .log("refused a connection from {}: {}", connection.remoteHost(), reason);
    }
  }
}
