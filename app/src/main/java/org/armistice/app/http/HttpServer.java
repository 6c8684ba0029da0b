package org.armistice.app.http;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.timeout.IdleStateHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.armistice.transport.tcp.Credential;
import org.armistice.transport.tcp.Endpoint;

/**
 * Serves routes on threads of its own: in the clear on loopback, and anywhere else over TLS to the
 * holder of the operator's credential.
 */
public final class HttpServer implements AutoCloseable {
  private static final int WORKERS = 4;
  private static final int MAX_CONNECTIONS = 128;
  private static final int IDLE_SECONDS = 60;

  private final EventLoopGroup sockets =
      new MultiThreadIoEventLoopGroup(
          1, new DefaultThreadFactory("http", true), NioIoHandler.newFactory());
  private final ExecutorService workers =
      new ThreadPoolExecutor(
          WORKERS,
          WORKERS,
          0,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(MAX_CONNECTIONS),
          new DefaultThreadFactory("http-worker", true));
  private final Set<Channel> connections = new LinkedHashSet<>();
  private final Router router;
  private final Optional<Credential> tls;
  private final String url;

  /**
   * Starts to listen. Where two routes fit a request, the earlier answers it.
   *
   * @param credential the coordinator's, which is needed and used only off loopback
   * @throws IOException with a message for the operator
   */
  public HttpServer(Endpoint address, Optional<Credential> credential, List<Route> routes)
      throws IOException {
    router = new Router(routes);
    tls = address.isLoopback() ? Optional.empty() : credential;
    try {
      checkAllowed(address, credential.isPresent());
      url = (tls.isPresent() ? "https://" : "http://") + bind(address) + "/";
    } catch (IOException failure) {
      close();
      throw failure;
    }
  }

  /** Throws, with a message for the operator, if HTTP may not be served there. */
  public static void checkAllowed(Endpoint address, boolean hasCredential) throws IOException {
    if (!address.isLoopback() && !hasCredential) {
      throw new IOException(
          address
              + " is not on loopback, so HTTP there needs TLS. Create credentials with \"armistice"
              + " credentials\", and name them with --credential.");
    }
  }

  /** The root's address, with the port that the server got and a closing slash. */
  public String url() {
    return url;
  }

  private Endpoint bind(Endpoint address) throws IOException {
    ChannelFuture bound =
        new ServerBootstrap()
            .group(sockets)
            .channel(NioServerSocketChannel.class)
            .option(ChannelOption.SO_REUSEADDR, true)
            .childOption(ChannelOption.ALLOCATOR, new UnpooledByteBufAllocator(false))
            .childOption(
                ChannelOption.WRITE_BUFFER_WATER_MARK,
                new WriteBufferWaterMark(EventStream.BACKLOG_BYTES, EventStream.BACKLOG_BYTES))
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
      throw new IOException("Cannot serve HTTP on " + address + ": " + cause + ".", bound.cause());
    }
    return new Endpoint(
        address.host(), ((InetSocketAddress) bound.channel().localAddress()).getPort());
  }

  /** The oldest connection makes room, so that idle ones cannot lock an operator out. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private void accept(Channel channel) {
    if (connections.size() >= MAX_CONNECTIONS) {
      Channel oldest = connections.iterator().next();
      connections.remove(oldest);
      oldest.close();
    }
    connections.add(channel);
    channel.closeFuture().addListener(closed -> connections.remove(channel));
    tls.ifPresent(
        own -> channel.pipeline().addLast(own.serverContext().newHandler(channel.alloc())));
    channel
        .pipeline()
        .addLast(
            new IdleStateHandler(0, 0, IDLE_SECONDS),
            new HttpServerCodec(),
            new BodyLimit(),
            new Exchange(router, workers));
  }

  @Override
  public void close() {
    workers.shutdown();
    sockets.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly(5, TimeUnit.SECONDS);
  }
}
