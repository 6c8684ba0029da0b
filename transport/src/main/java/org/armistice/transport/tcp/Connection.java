package org.armistice.transport.tcp;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.ssl.NotSslRecordException;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.timeout.IdleState;
import io.netty.handler.timeout.IdleStateEvent;
import io.netty.handler.timeout.IdleStateHandler;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.util.Objects;
import java.util.Optional;
import javax.net.ssl.SSLException;

/** One TCP connection, as frames: its heartbeats, its bounds and its end. Lives on the loop. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write ends in exceptionCaught.
final class Connection extends SimpleChannelInboundHandler<Frame> {
  private static final int HEARTBEAT_MILLIS = 500;
  private static final int SILENCE_MILLIS = 2_000;
  private static final int GREETING_MILLIS = 10_000;
  private static final int MAX_UNSENT_BYTES = Frame.MAX_BODY_BYTES + (1 << 20);
  private static final int MAX_REASON_LENGTH = 400;

  /** Who hears of a connection: first a greeter, then a {@link Link}. */
  interface Owner {
    /** Takes a frame, or throws the reason for which the connection must end. */
    void receive(Connection connection, Frame frame) throws IOException;

    /** Called once, and never from within another call of the owner. */
    void ended(Connection connection, String reason);
  }

  private final Channel channel;
  private final Optional<SslHandler> tls;
  private final FrameDecoder decoder = new FrameDecoder();
  private Owner owner;
  private boolean established;
  private boolean ended;

  Connection(Channel channel, Optional<SslHandler> tls, Owner greeter) {
    this.channel = channel;
    this.tls = tls;
    owner = greeter;
    channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(1, MAX_UNSENT_BYTES));
    tls.ifPresent(channel.pipeline()::addLast);
    channel.pipeline().addLast(decoder, this);
    var deadline = channel.eventLoop().schedule(this::endIfMute, GREETING_MILLIS, MILLISECONDS);
    channel.closeFuture().addListener(closed -> deadline.cancel(false));
  }

  private void endIfMute() {
    if (!established) {
      end("no greeting within " + GREETING_MILLIS / 1000 + " s");
    }
  }

  /** The greeting is over. From now on silence ends the connection. */
  void establish(Owner link) {
    owner = link;
    established = true;
    decoder.allowFullFrames();
    channel
        .pipeline()
        .addFirst(new IdleStateHandler(SILENCE_MILLIS, HEARTBEAT_MILLIS, 0, MILLISECONDS));
  }

  /** Who the peer has proved to be, if the connection has TLS. */
  Optional<Identity> provenPeer() throws IOException {
    return tls.isEmpty()
        ? Optional.empty()
        : Optional.of(Credential.identityOf(tls.get().engine().getSession()));
  }

  String remoteHost() {
    return channel.remoteAddress() instanceof InetSocketAddress address
        ? address.getHostString()
        : "an unknown host";
  }

  /** Never blocks: a peer that does not keep up loses its connection. */
  void send(Frame frame) {
    if (ended) {
      return;
    }
    if (frame.body().length > Frame.MAX_BODY_BYTES) {
      end("a message of " + frame.body().length + " bytes is too large to send");
    } else if (!channel.isWritable()) {
      end("the peer does not read what is sent to it");
    } else {
      channel.writeAndFlush(frame.toBytes(), channel.voidPromise());
    }
  }

  /** Tells the peer why, and ends the connection. */
  void refuse(Frame.Kind kind, String reason) {
    send(Frame.of(kind, printable(reason)));
    end(reason);
  }

  void end(String reason) {
    if (!ended) {
      ended = true;
      channel.eventLoop().execute(() -> owner.ended(this, printable(reason)));
      channel.close();
    }
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, Frame frame) {
    if (ended || (established && frame.kind() == Frame.Kind.HEARTBEAT)) {
      return;
    }
    try {
      owner.receive(this, frame);
    } catch (ProtocolException mistake) {
      refuse(Frame.Kind.REFUSAL, String.valueOf(mistake.getMessage()));
    } catch (IOException failure) {
      refuse(Frame.Kind.REFUSAL, "a frame cannot be read: " + failure.getMessage());
    }
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof IdleStateEvent idle && idle.state() == IdleState.READER_IDLE) {
      end("nothing was heard for " + SILENCE_MILLIS / 1000 + " s");
    } else if (event instanceof IdleStateEvent) {
      send(Frame.of(Frame.Kind.HEARTBEAT, ""));
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    if (cause instanceof NotSslRecordException) {
      end("only one side uses TLS: give both a --credential");
    } else if (cause instanceof SSLException || failure instanceof SSLException) {
      end("TLS failed, so check that both credentials are of one set: " + failure.getMessage());
    } else if (failure instanceof DecoderException) {
      refuse(Frame.Kind.REFUSAL, String.valueOf(failure.getMessage()));
    } else {
      end(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    end("the peer closed the connection");
  }

  /** A reason may quote the peer, who must not be able to forge or flood lines of the log. */
  private static String printable(String text) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return line.length() > MAX_REASON_LENGTH ? line.substring(0, MAX_REASON_LENGTH) + "..." : line;
  }
}
