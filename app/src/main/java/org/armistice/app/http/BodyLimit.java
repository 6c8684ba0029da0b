package org.armistice.app.http;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.HttpMessage;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpUtil;
import org.jspecify.annotations.Nullable;

/** Collects a request's body, and refuses one that is too large before it has been read. */
final class BodyLimit extends HttpObjectAggregator {
  static final int MAX_BYTES = 256 << 10;

  BodyLimit() {
    super(MAX_BYTES);
  }

  @Override
  protected @Nullable Object newContinueResponse(
      HttpMessage start, int maxContentLength, ChannelPipeline pipeline) {
    return HttpUtil.getContentLength(start, 0L) > MAX_BYTES
        ? null
        : super.newContinueResponse(start, maxContentLength, pipeline);
  }

  /** The rest is read and dropped: closing now would cost the sender the answer. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  protected void handleOversizedMessage(ChannelHandlerContext context, HttpMessage oversized) {
    Refusal refusal = new Refusal(413, "The limit on a body is " + (MAX_BYTES >> 10) + " KiB.");
    context.writeAndFlush(Exchange.encode(refusal.response(), false));
  }
}
