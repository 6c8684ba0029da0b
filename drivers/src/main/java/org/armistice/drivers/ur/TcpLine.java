package org.armistice.drivers.ur;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import org.armistice.cell.DriverSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A line on a TCP socket. */
public final class TcpLine implements Line {
  private static final Logger LOG = LoggerFactory.getLogger(TcpLine.class);

  private final SocketChannel socket;

  /** Takes a socket over. */
  public TcpLine(SocketChannel socket) throws IOException {
    this.socket = socket;
    socket.configureBlocking(false);
    socket.setOption(StandardSocketOptions.TCP_NODELAY, true);
  }

  /** The host is looked up once, here, since a look-up blocks. */
  public static Dialer to(DriverSettings.Ur controller) throws UnknownHostException {
    InetAddress host = InetAddress.getByName(controller.host());
    return port -> {
      TcpLine line = new TcpLine(SocketChannel.open());
      try {
        line.socket.connect(
            new InetSocketAddress(
                host, port == Port.RTDE ? controller.rtdePort() : controller.scriptPort()));
      } catch (IOException unreachable) {
        line.close();
        throw unreachable;
      }
      return line;
    };
  }

  @Override
  public boolean isUp() throws IOException {
    return socket.finishConnect();
  }

  @Override
  public void read(ByteBuffer into) throws IOException {
    if (socket.read(into) < 0) {
      throw new EOFException("the other side has closed the connection");
    }
  }

  @Override
  public void write(ByteBuffer bytes) throws IOException {
    socket.write(bytes);
    if (bytes.hasRemaining()) {
      throw new IOException("the other side does not read what it is sent");
    }
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException failure) {
      LOG.debug("cannot close a socket", failure);
    }
  }
}
