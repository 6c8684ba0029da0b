package org.armistice.app.http;

import io.netty.buffer.ByteBufUtil;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds a request's route, within the limits on rate. */
final class Router {
  private static final Logger LOG = LoggerFactory.getLogger(Router.class);
  private static final int READS_A_SECOND = 500;
  private static final int CHANGES_A_SECOND = 50;

  private final List<Route> routes;
  private final RateLimit reads = new RateLimit(READS_A_SECOND, "reads", System::nanoTime);
  private final RateLimit changes = new RateLimit(CHANGES_A_SECOND, "changes", System::nanoTime);

  /** Where two routes fit a request, the earlier answers it. */
  Router(List<Route> routes) {
    this.routes = List.copyOf(routes);
  }

  /** The work that answers a request. It keeps nothing of the request's buffer. */
  Supplier<Response> route(FullHttpRequest http) throws Refusal {
    QueryStringDecoder uri = new QueryStringDecoder(http.uri());
    List<String> segments;
    Map<String, List<String>> parameters;
    try {
      segments =
          Stream.of(uri.rawPath().split("/", -1))
              .skip(1)
              .map(segment -> QueryStringDecoder.decodeComponent(segment.replace("+", "%2B")))
              .toList();
      parameters = uri.parameters();
    } catch (IllegalArgumentException badEscape) {
      throw new Refusal(400, "The address has a % that two hexadecimal digits do not follow.");
    }
    String method = http.method().equals(HttpMethod.HEAD) ? "GET" : http.method().name();
    Set<String> allowed = new TreeSet<>();
    for (Route route : routes) {
      Optional<Map<String, String>> variables = route.match(segments);
      if (variables.isPresent() && route.method().equals(method)) {
        // A flood of other requests must not keep an operator from pausing.
        if (!route.path().endsWith("/pause")) {
          (Doorkeeper.isReading(http) ? reads : changes).take();
        }
        Map<String, String> headers = new HashMap<>();
        http.headers().forEach(h -> headers.put(h.getKey().toLowerCase(Locale.ROOT), h.getValue()));
        Request request =
            new Request(method, uri.rawPath(), variables.get(), parameters, headers, text(http));
        return () -> answer(route, request);
      }
      variables.ifPresent(any -> allowed.add(route.method()));
    }
    if (allowed.isEmpty()) {
      throw new Refusal(404, "There is no " + uri.rawPath() + " here.");
    }
    String methods = String.join(", ", allowed);
    Refusal refusal =
        new Refusal(405, uri.rawPath() + " takes " + methods + ", not " + method + ".");
    return () -> refusal.response().withHeader("allow", methods);
  }

  private static String text(FullHttpRequest http) throws Refusal {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(ByteBufUtil.getBytes(http.content()));
      return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
    } catch (CharacterCodingException otherEncoding) {
      throw new Refusal(400, "The body is not UTF-8.");
    }
  }

  private static Response answer(Route route, Request request) {
    try {
      return route.handler().handle(request);
    } catch (Refusal refusal) {
      return refusal.response();
    } catch (RuntimeException fault) {
      LOG.atError()
          .addKeyValue("event", "http-fault")
          .setCause(fault)
          .log("cannot answer {} {}", route.method(), route.path());
      return new Refusal(500, "Armistice has a fault. Its log tells more.").response();
    }
  }
}
