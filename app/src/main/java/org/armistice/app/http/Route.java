package org.armistice.app.http;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One thing that the server answers.
 *
 * @param path segments that are literal, or {@code {name}} for any one, or lastly {@code {name*}}
 *     for all the rest
 * @param summary one sentence, for the OpenAPI description
 */
public record Route(String method, String path, String summary, Handler handler) {
  /** Answers a request on one of the server's few workers, so it may block, but not for long. */
  @FunctionalInterface
  public interface Handler {
    Response handle(Request request) throws Refusal;
  }

  public static Route get(String path, String summary, Handler handler) {
    return new Route("GET", path, summary, handler);
  }

  public static Route post(String path, String summary, Handler handler) {
    return new Route("POST", path, summary, handler);
  }

  static Route delete(String path, String summary, Handler handler) {
    return new Route("DELETE", path, summary, handler);
  }

  /** The values of the path's variables, if these decoded segments fit it. */
  Optional<Map<String, String>> match(List<String> segments) {
    String[] pattern = path.substring(1).split("/", -1);
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < Math.min(pattern.length, segments.size()); i++) {
      String part = pattern[i];
      if (part.endsWith("*}")) {
        values.put(
            part.substring(1, part.length() - 2),
            String.join("/", segments.subList(i, segments.size())));
        return Optional.of(values);
      } else if (part.startsWith("{")) {
        values.put(part.substring(1, part.length() - 1), segments.get(i));
      } else if (!part.equals(segments.get(i))) {
        return Optional.empty();
      }
    }
    return pattern.length == segments.size() ? Optional.of(values) : Optional.empty();
  }
}
