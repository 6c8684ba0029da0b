package org.armistice.app.http;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.DefaultHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.timeout.IdleStateEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;

/** One client's connection. Its requests are answered one at a time, in order. */
@SuppressWarnings("FutureReturnValueIgnored") // A connection that fails is closed, and that is all.
final class Exchange extends SimpleChannelInboundHandler<FullHttpRequest> {
  private static final int MAX_PIPELINED = 4;

  private final Router router;
  private final Executor workers;
  private final Deque<Pending> pending = new ArrayDeque<>();

  private record Pending(Supplier<Response> work, boolean keepAlive) {}

  Exchange(Router router, Executor workers) {
    this.router = router;
    this.workers = workers;
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request) {
    boolean keepAlive = HttpUtil.isKeepAlive(request) && request.decoderResult().isSuccess();
    pending.add(new Pending(workFor(context, request), keepAlive));
    if (pending.size() > MAX_PIPELINED) {
      context.close();
    } else if (pending.size() == 1) {
      begin(context);
    }
  }

  private Supplier<Response> workFor(ChannelHandlerContext context, FullHttpRequest request) {
    try {
      if (request.decoderResult().isFailure()) {
        throw new Refusal(
            400, "The request is malformed: " + request.decoderResult().cause().getMessage());
      }
      Doorkeeper.check(
          request,
          Optional.ofNullable(context.pipeline().get(SslHandler.class))
              .map(tls -> tls.engine().getSession()));
      return router.route(request);
    } catch (Refusal refusal) {
      return refusal::response;
    }
  }

  private void begin(ChannelHandlerContext context) {
    Pending next = pending.getFirst();
    try {
      workers.execute(
          () -> {
            Response response = next.work().get();
            if (context.channel().isActive()) {
              context.executor().execute(() -> send(context, response, next.keepAlive()));
            }
          });
    } catch (RejectedExecutionException full) {
      send(context, new Refusal(503, "The server is busy.").response(), false);
    }
  }

  private void send(ChannelHandlerContext context, Response response, boolean keepAlive) {
    if (response instanceof Response.Events events) {
      HttpResponse head = new DefaultHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK);
      addUsualHeaders(head);
      head.headers().set("content-type", "text/event-stream");
      HttpUtil.setTransferEncodingChunked(head, true);
      context.writeAndFlush(head);
      events.stream().join(context.channel(), events.first(), events.after());
    } else if (response instanceof Response.Whole whole) {
      context
          .writeAndFlush(encode(whole, keepAlive))
          .addListener(
              written -> {
                if (!written.isSuccess() || !keepAlive) {
                  context.close();
                  return;
                }
                pending.removeFirst();
                if (!pending.isEmpty()) {
                  begin(context);
                }
              });
    }
  }

  static FullHttpResponse encode(Response.Whole whole, boolean keepAlive) {
    FullHttpResponse response =
        new DefaultFullHttpResponse(
            HttpVersion.HTTP_1_1,
            HttpResponseStatus.valueOf(whole.status()),
            Unpooled.wrappedBuffer(whole.body()));
    addUsualHeaders(response);
    whole.headers().forEach(response.headers()::set);
    HttpUtil.setContentLength(response, whole.body().length);
    HttpUtil.setKeepAlive(response, keepAlive);
    return response;
  }

  /** No other site may frame a page, and so borrow a click on it. */
  private static void addUsualHeaders(HttpResponse response) {
    response
        .headers()
        .set("cache-control", "no-store")
        .set("x-content-type-options", "nosniff")
        .set("x-frame-options", "DENY");
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof IdleStateEvent) {
      context.close();
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    context.close();
  }
}
