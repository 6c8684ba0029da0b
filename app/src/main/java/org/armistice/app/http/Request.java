package org.armistice.app.http;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A request that has passed the server's checks.
 *
 * @param variables the values of the route's {@code {name}} segments
 * @param headers by their names in lower case
 */
public record Request(
    String method,
    String path,
    Map<String, String> variables,
    Map<String, List<String>> parameters,
    Map<String, String> headers,
    String body) {

  public String variable(String name) {
    return Objects.requireNonNull(variables.get(name), name);
  }

  /** A parameter of the query string. */
  public Optional<String> parameter(String name) {
    return parameters.getOrDefault(name, List.of()).stream().findFirst();
  }

  public Optional<String> header(String name) {
    return Optional.ofNullable(headers.get(name.toLowerCase(Locale.ROOT)));
  }
}
