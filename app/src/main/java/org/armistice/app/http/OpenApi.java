package org.armistice.app.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.armistice.cell.Additions;

/**
 * The OpenAPI description. Its paths come from the routes that are served, and the schemas of
 * request bodies from the forms that read them, so neither can drift. {@code openapi.yaml} adds the
 * answers.
 */
public final class OpenApi {
  private static final String PATH = "/api/openapi.json";
  private static final String SUMMARY = "This description.";
  private static final ObjectMapper YAML = new ObjectMapper(new YAMLFactory());

  private OpenApi() {}

  /** These routes, after one that describes them all. */
  public static List<Route> describing(List<Route> routes) {
    List<Route> all = new ArrayList<>(routes);
    all.add(0, Route.get(PATH, SUMMARY, request -> Response.json(200, document(all))));
    return Collections.unmodifiableList(all);
  }

  private static JsonNode document(List<Route> routes) {
    ObjectNode document = template();
    JsonNode details = document.remove("operations");
    ObjectNode schemas = document.withObject("/components/schemas");
    Additions.schemas().forEach((name, schema) -> schemas.set(name, YAML.valueToTree(schema)));

    adapt(schemas);
    ObjectNode paths = document.putObject("paths");
    for (Route route : routes) {
      String path = route.path().replace("*}", "}");
      paths
          .withObjectProperty(path)
          .set(
              route.method().toLowerCase(Locale.ROOT),
              operation(route, path, details.path(route.method() + " " + path)));
    }
    return document;
  }

  /**
   * The cell's forms are in draft 7, whose tuples OpenAPI 3.1 writes with another keyword. Patterns
   * with Unicode classes go, since many tools cannot read them.
   */
  private static void adapt(JsonNode node) {
    if (node instanceof ObjectNode schema && schema.path("items").isArray()) {
      schema.set("prefixItems", schema.remove("items"));
    }
    if (node instanceof ObjectNode schema && schema.path("pattern").asText().contains("\\p{")) {
      schema.remove("pattern");
    }
    node.forEach(OpenApi::adapt);
  }

  private static ObjectNode operation(Route route, String path, JsonNode details) {
    ObjectNode operation = YAML.createObjectNode().put("summary", route.summary());
    ArrayNode parameters = operation.putArray("parameters");
    for (String segment : path.split("/", -1)) {
      if (segment.startsWith("{")) {
        String name = segment.substring(1, segment.length() - 1);
        ObjectNode parameter = parameters.addObject().put("name", name).put("in", "path");
        parameter.put("required", true);
        parameter.putObject("schema").put("type", name.equals("id") ? "integer" : "string");
      }
    }
    if (!route.method().equals("GET")) {
      parameters.addObject().put("$ref", "#/components/parameters/IdempotencyKey");
    }
    if (details.has("id")) {
      operation.set("operationId", details.get("id"));
    }
    if (details.has("body")) {
      describe(operation.putObject("requestBody").put("required", true), details.get("body"));
    }
    ObjectNode responses = operation.putObject("responses");
    ObjectNode success = responses.putObject(details.path("status").asText("200"));
    success.put("description", details.path("description").asText("Success."));
    if (details.has("answer")) {
      describe(success, details.get("answer"));
    } else if (details.has("media")) {
      success.putObject("content").putObject(details.get("media").asText());
    }
    for (String status : List.of("4XX", "503")) {
      responses.putObject(status).put("$ref", "#/components/responses/Refusal");
    }
    return operation;
  }

  private static void describe(ObjectNode body, JsonNode schema) {
    body.putObject("content")
        .putObject("application/json")
        .putObject("schema")
        .put("$ref", "#/components/schemas/" + schema.asText());
  }

  private static ObjectNode template() {
    try (InputStream text = OpenApi.class.getResourceAsStream("openapi.yaml")) {
      return (ObjectNode) YAML.readTree(text);
    } catch (IOException unreadable) {
      throw new IllegalStateException("the jar is damaged", unreadable);
    }
  }
}
