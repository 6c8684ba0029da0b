package org.armistice.transport.tcp;

import io.netty.buffer.ByteBufUtil;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import org.armistice.transport.Message;

/** A peer on a plain socket, which can say anything. */
final class Caller implements Closeable {
  private final Socket socket;

  Caller(Endpoint address) throws IOException {
    this(new Socket(address.host(), address.port()));
  }

  Caller(Socket socket) throws IOException {
    this.socket = socket;
    socket.setSoTimeout(20_000);
  }

  Caller say(byte[] bytes) throws IOException {
    socket.getOutputStream().write(bytes);
    return this;
  }

  Caller say(Frame frame) throws IOException {
    return say(ByteBufUtil.getBytes(frame.toBytes()));
  }

  Caller say(Message message) throws IOException {
    return say(new Frame(Frame.Kind.MESSAGE, Link.MESSAGES.encode(message)));
  }

  /** The next frame but heartbeats: its kind's letter, a space and its body. */
  String hear() throws IOException {
    DataInputStream in = new DataInputStream(socket.getInputStream());
    int length = in.readInt();
    char kind = (char) in.readByte();
    String body = new Frame(Frame.Kind.REFUSAL, in.readNBytes(length)).text();
    return kind == 'B' ? hear() : (kind + " " + body).strip();
  }

  void awaitClose() throws IOException {
    socket.getInputStream().transferTo(OutputStream.nullOutputStream());
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
