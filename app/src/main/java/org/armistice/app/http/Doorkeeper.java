package org.armistice.app.http;

import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import org.armistice.transport.tcp.Credential;
import org.armistice.transport.tcp.Endpoint;
import org.armistice.transport.tcp.Role;

/**
 * Decides who may ask: over TLS only the operator, and on loopback any program of this host, but no
 * page that a browser has from another site.
 */
final class Doorkeeper {
  private static final Pattern HOST = Pattern.compile("(?:\\[([^]]+)]|([^:]+))(?::\\d+)?");

  /** What a page may send to another site without asking first, less what curl sends by default. */
  private static final List<String> FORM_TYPES = List.of("text/plain", "multipart/form-data");

  private Doorkeeper() {}

  static void check(HttpRequest request, Optional<SSLSession> tls) throws Refusal {
    String host = request.headers().get("host", "localhost");
    if (tls.isPresent()) {
      checkOperator(tls.get());
    } else if (!isLoopback(host)) {
      // A name that someone else's server resolves to this host makes their page a same-origin one.
      throw new Refusal(403, "The Host header is \"" + host + "\". Use localhost or 127.0.0.1.");
    }
    String self = (tls.isPresent() ? "https://" : "http://") + host;
    String origin = request.headers().get("origin", self);
    if (!origin.equalsIgnoreCase(self)) {
      throw new Refusal(403, "A page from " + origin + " may not use this cell.");
    }
    if (!isReading(request)) {
      checkChange(request, self);
    }
  }

  static boolean isReading(HttpRequest request) {
    return request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
  }

  private static void checkChange(HttpRequest request, String self) throws Refusal {
    if (!request.headers().get("sec-fetch-site", "same-origin").equals("same-origin")
        || !request.headers().get("referer", self + "/").startsWith(self + "/")) {
      throw new Refusal(403, "A page from another site may not change this cell.");
    }
    String type = request.headers().get("content-type", "").toLowerCase(Locale.ROOT);
    if (FORM_TYPES.stream().anyMatch(type::startsWith)) {
      throw new Refusal(415, "The content type is " + type + ". Send application/json.");
    }
  }

  private static boolean isLoopback(String host) {
    Matcher parts = HOST.matcher(host);
    return parts.matches()
        && new Endpoint(parts.group(parts.group(1) != null ? 1 : 2), 0).isLoopback();
  }

  private static void checkOperator(SSLSession session) throws Refusal {
    try {
      if (Credential.identityOf(session).role() != Role.OPERATOR) {
        throw new Refusal(403, "This is a daemon's credential. HTTP needs the operator's.");
      }
    } catch (SSLPeerUnverifiedException unknown) {
      throw new Refusal(403, "HTTP needs the operator's credential.");
    }
  }
}
