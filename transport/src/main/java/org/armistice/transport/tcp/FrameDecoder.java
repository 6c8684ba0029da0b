package org.armistice.transport.tcp;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.codec.CorruptedFrameException;
import java.util.List;
import java.util.Optional;

/** Cuts a stream into frames. It judges a frame by its header, before it gathers the body. */
final class FrameDecoder extends ByteToMessageDecoder {
  private static final int TLS_ALERT = 0x1503;
  private static final int TLS_HANDSHAKE = 0x1603;

  private int maxBodyBytes = Frame.MAX_GREETING_BYTES;

  void allowFullFrames() {
    maxBodyBytes = Frame.MAX_BODY_BYTES;
  }

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
    if (in.readableBytes() < Frame.HEADER_BYTES) {
      return;
    }
    long length = in.getUnsignedInt(in.readerIndex());
    Optional<Frame.Kind> kind = Frame.Kind.of(in.getByte(in.readerIndex() + Integer.BYTES));
    if (length >> 16 == TLS_ALERT || length >> 16 == TLS_HANDSHAKE) {
      throw broken(in, "only one side uses TLS: give both a --credential");
    } else if (kind.isEmpty()) {
      throw broken(in, "what was sent is not a frame of Armistice's protocol");
    } else if (length > maxBodyBytes) {
      throw broken(in, "a frame of " + length + " bytes is over the limit of " + maxBodyBytes);
    }
    if (in.readableBytes() >= Frame.HEADER_BYTES + length) {
      byte[] body = new byte[(int) length];
      in.skipBytes(Frame.HEADER_BYTES).readBytes(body);
      out.add(new Frame(kind.get(), body));
    }
  }

  private static CorruptedFrameException broken(ByteBuf in, String reason) {
    in.skipBytes(in.readableBytes());
    return new CorruptedFrameException(reason);
  }
}
