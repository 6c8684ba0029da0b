package org.armistice.app.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.armistice.app.simulation.Simulation;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.coordinator.CellView;
import org.armistice.coordinator.Coordinator;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.tcp.Endpoint;
import org.armistice.transport.tcp.Station;

/**
 * The real server before a simulated cell, whose time passes only when a test says so. Every answer
 * is checked against the OpenAPI description.
 */
final class SimulatedApi implements AutoCloseable {
  /** Two arms that share the table between them. A third, far off, keeps the simulation going. */
  static final String CELL =
      """
      version: 1
      table: {height: 0}
      simulation: {time_limit: 5000}
      objects:
      - {name: cube, box: [0.04, 0.04, 0.04], xyz: [0.35, 0.1, 0.02]}
      - {name: other, box: [0.04, 0.04, 0.04], xyz: [0.35, -0.1, 0.02]}
      robots:
      - name: left
        model: ur3
        tool: {length: 0.12, radius: 0.03}
        home: [1.2, -1.4, 1.4, -1.5708, -1.5708, 0]
      - name: right
        model: ur3
        base: {xyz: [0.7, 0, 0]}
        tool: {length: 0.12, radius: 0.03}
        home: [-1.9, -1.4, 1.4, -1.5708, -1.5708, 0]
      - name: far
        model: ur3
        base: {xyz: [9, 0, 0]}
        home: [0, -1.4, 1.4, -1.5708, -1.5708, 0]
        tasks: [{wait: 5000}]
      """;

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int MOST_ROUNDS = 600;

  private final BlockingQueue<Consumer<Coordinator>> jobs = new LinkedBlockingQueue<>();
  private final AtomicInteger roundsToRun = new AtomicInteger();
  private final HttpClient client =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private final CompletableFuture<?> simulation;
  private final LiveCell live;
  private final Api api;
  private final HttpServer server;
  private final List<Route> routes;
  private final JsonNode description;

  /** A status, and a body if that is JSON. */
  record Answer(int status, JsonNode json, HttpResponse<String> http) {
    String text(String pointer) {
      return json.at(pointer).asText();
    }
  }

  SimulatedApi(String... overrides) throws Exception {
    Cell cell = CellLoader.parse("cell.yaml", CELL, List.of(overrides));
    simulation =
        CompletableFuture.runAsync(
            () -> new Simulation(cell, 0, (time, row) -> {}).run(this::betweenRounds),
            work -> new Thread(work).start());
    live = new LiveCell(cell, this::submit);
    api = new Api(live);
    routes = OpenApi.describing(api.routes());
    server = new HttpServer(Endpoint.loopback(0), Optional.empty(), routes);
    description =
        JSON.readTree(
            client
                .send(request("/api/openapi.json").build(), HttpResponse.BodyHandlers.ofString())
                .body());
  }

  private <T> CompletableFuture<T> submit(Station.Job<Coordinator, T> job) {
    CompletableFuture<T> result = new CompletableFuture<>();
    jobs.add(coordinator -> result.complete(job.run(coordinator, 0)));
    return result;
  }

  private void betweenRounds(Coordinator coordinator) {
    try {
      while (roundsToRun.get() == 0) {
        jobs.take().accept(coordinator);
      }
      roundsToRun.decrementAndGet();
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }

  /** Lets the cell run for some rounds. */
  CellView run(int rounds) throws Refusal {
    jobs.add(coordinator -> roundsToRun.set(rounds));
    return live.change(coordinator -> work -> coordinator.view());
  }

  /** Lets the cell run until the first robot's state passes a test. */
  void runUntilLeft(Predicate<CellView.RobotView> test) throws Refusal {
    runUntil(view -> test.test(view.robots().get(0)));
  }

  void runUntil(Predicate<CellView> test) throws Refusal {
    int rounds = 0;
    while (!test.test(run(1))) {
      assertThat(++rounds).as("rounds waited").isLessThan(MOST_ROUNDS);
    }
  }

  /** Lets the two arms finish. */
  void runUntilIdle() throws Refusal {
    runUntil(
        view ->
            view.jobsQueued() == 0
                && view.robots().stream().limit(2).allMatch(robot -> robot.tasksLeft() == 0));
  }

  /** Where an object rests. */
  Vec3 placeOf(String object) throws Refusal {
    return run(0).objects().stream()
        .filter(solid -> solid.name().equals(object))
        .findAny()
        .orElseThrow()
        .worldFromSolid()
        .origin();
  }

  Answer get(String path, String... headers) throws Exception {
    return send("GET", path, "", headers);
  }

  Answer delete(String path) throws Exception {
    return send("DELETE", path, "");
  }

  /** Single quotes in the body stand for double ones. */
  Answer post(String path, String body, String... headers) throws Exception {
    return send("POST", path, body.replace('\'', '"'), headers);
  }

  Stream<String> events(String... headers) throws Exception {
    return client
        .send(request("/api/events", headers).build(), HttpResponse.BodyHandlers.ofLines())
        .body();
  }

  JsonNode description() {
    return description;
  }

  int port() {
    return URI.create(server.url()).getPort();
  }

  private HttpRequest.Builder request(String path, String... headers) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.url()).resolve(path));
    return headers.length == 0 ? request : request.headers(headers);
  }

  private Answer send(String method, String path, String body, String... headers) throws Exception {
    HttpResponse<String> http =
        client.send(
            request(path, headers)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    boolean isJson = http.headers().allValues("content-type").contains("application/json");
    Answer answer = new Answer(http.statusCode(), JSON.readTree(isJson ? http.body() : "{}"), http);
    if (isJson) {
      checkAgainstDescription(method, path, answer);
    }
    return answer;
  }

  private void checkAgainstDescription(String method, String path, Answer answer) {
    List<String> segments = List.of(path.substring(1).split("/", -1));
    JsonNode response =
        answer.status() >= 400
            ? description.at("/components/responses/Refusal")
            : routes.stream()
                .filter(route -> route.method().equals(method) && route.match(segments).isPresent())
                .map(route -> description.get("paths").get(route.path()))
                .findFirst()
                .orElseThrow()
                .at("/" + method.toLowerCase(Locale.ROOT) + "/responses/" + answer.status());
    ObjectNode schema = response.at("/content/application~1json/schema").deepCopy();
    schema.set("components", description.get("components"));
    assertThat(
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(schema)
                .validate(answer.json()))
        .isEmpty();
  }

  @Override
  public void close() {
    server.close();
    api.close();
    jobs.add(
        coordinator -> {
          throw new CancellationException();
        });
    assertThatThrownBy(() -> simulation.get(20, TimeUnit.SECONDS))
        .hasRootCauseInstanceOf(CancellationException.class);
  }
}
