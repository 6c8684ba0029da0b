package org.armistice.transport.tcp;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A host and a TCP port. */
public record Endpoint(String host, int port) {
  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(?:\\[([0-9A-Fa-f:.]+)]|([\\w.-]+)):(\\d{1,5})");

  /**
   * Reads {@code HOST:PORT}, with an IPv6 address in brackets.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Endpoint parse(String text) {
    Matcher parts = HOST_AND_PORT.matcher(text.strip());
    if (!parts.matches() || Integer.parseInt(parts.group(3)) > 65_535) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not HOST:PORT with a port up to 65535, such as 127.0.0.1:7410");
    }
    String host = parts.group(1) != null ? parts.group(1) : parts.group(2);
    return new Endpoint(host, Integer.parseInt(parts.group(3)));
  }

  public static Endpoint loopback(int port) {
    return new Endpoint("127.0.0.1", port);
  }

  /** Whether traffic stays in this host. No name server is trusted to say so. */
  public boolean isLoopback() {
    InetAddress literal = NetUtil.createInetAddressFromIpAddressString(host);
    return literal != null ? literal.isLoopbackAddress() : host.equalsIgnoreCase("localhost");
  }

  /** Looks the host up, which may block. The address is unresolved if that fails. */
  public InetSocketAddress resolve() {
    return host.equalsIgnoreCase("localhost")
        ? new InetSocketAddress(InetAddress.getLoopbackAddress(), port)
        : new InetSocketAddress(host, port);
  }

  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
