package org.armistice.app.http;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.armistice.cell.Robot;

/** The routes of a coordinator. */
public final class Api implements AutoCloseable {
  private final LiveCell live;
  private final Changes changes;
  private final NewsFeed news;
  private final Metrics metrics;

  public Api(LiveCell live) {
    this.live = live;
    changes = new Changes(live);
    news = new NewsFeed(live);
    metrics = new Metrics(live);
  }

  public List<Route> routes() {
    return Stream.concat(cellRoutes().stream(), new WorkRoutes(live, changes).routes().stream())
        .toList();
  }

  private List<Route> cellRoutes() {
    return List.of(
        Route.get("/healthz", "Whether the cell is ready to move.", request -> health()),
        Route.get("/metrics", "Metrics for Prometheus.", request -> metrics.scrape()),
        Route.get("/api/events", "A stream of what happens in the cell.", news::open),
        Route.get(
            "/api/state",
            "The robots, objects and obstacles as they are now.",
            request -> Response.json(200, StateJson.of(live.view()))),
        Route.post("/api/pause", "Brings all robots to rest.", request -> pauseAll(request, true)),
        Route.post("/api/resume", "Lets all robots go on.", request -> pauseAll(request, false)),
        Route.post(
            "/api/robots/{robot}/pause",
            "Brings one robot to rest.",
            request -> pause(request, List.of(live.robot(request)), true)),
        Route.post(
            "/api/robots/{robot}/resume",
            "Lets one robot go on.",
            request -> pause(request, List.of(live.robot(request)), false)));
  }

  private Response health() throws Refusal {
    live.checkReady();
    return Response.json(200, Map.of("ready", true));
  }

  private Response pauseAll(Request request, boolean paused) throws Refusal {
    return pause(request, live.cell().robots(), paused);
  }

  private Response pause(Request request, List<Robot> robots, boolean paused) throws Refusal {
    List<String> names = robots.stream().map(Robot::name).toList();
    ObjectNode answer = JsonNodeFactory.instance.objectNode();
    names.forEach(answer.putArray(paused ? "paused" : "resumed")::add);
    return changes.applyAtAnyTime(
        request,
        202,
        coordinator ->
            work -> {
              names.forEach(name -> coordinator.pause(name, paused));
              return answer;
            });
  }

  @Override
  public void close() {
    news.close();
  }
}
