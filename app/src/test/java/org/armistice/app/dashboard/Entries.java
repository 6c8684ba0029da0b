package org.armistice.app.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.armistice.app.http.Refusal;
import org.armistice.app.http.Request;
import org.armistice.app.http.Response;
import org.armistice.app.http.Route;

/** Reads lines of JSON, as a browser would. */
final class Entries {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Entries() {}

  static List<JsonNode> of(String lines) throws JsonProcessingException {
    List<JsonNode> entries = new ArrayList<>();
    for (String line : lines.lines().toList()) {
      entries.add(JSON.readTree(line));
    }
    return entries;
  }

  static List<JsonNode> ofType(String type, String lines) throws JsonProcessingException {
    return of(lines).stream().filter(entry -> entry.path("type").asText().equals(type)).toList();
  }

  /** What these routes answer when they are asked for the feed. */
  static String feed(List<Route> routes, long from) throws Refusal {
    Route feed =
        routes.stream().filter(route -> route.path().endsWith("/feed")).findAny().orElseThrow();
    Request request =
        new Request("GET", feed.path(), Map.of(), Map.of("from", List.of("" + from)), Map.of(), "");
    return new String(((Response.Whole) feed.handler().handle(request)).body(), UTF_8);
  }
}
