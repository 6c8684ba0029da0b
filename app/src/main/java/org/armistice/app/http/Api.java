package org.armistice.app.http;

import java.util.List;
import java.util.Map;
import org.armistice.cell.Robot;

/** The routes of a coordinator. */
public final class Api {
  private final LiveCell live;

  public Api(LiveCell live) {
    this.live = live;
  }

  public List<Route> routes() {
    return List.of(
        Route.get("/healthz", "Whether the cell is ready to move.", request -> health()),
        Route.get(
            "/api/state",
            "The robots, objects and obstacles as they are now.",
            request -> Response.json(200, StateJson.of(live.view()))),
        Route.post("/api/pause", "Brings all robots to rest.", request -> pauseAll(true)),
        Route.post("/api/resume", "Lets all robots go on.", request -> pauseAll(false)),
        Route.post(
            "/api/robots/{robot}/pause",
            "Brings one robot to rest.",
            request -> pause(List.of(live.robot(request)), true)),
        Route.post(
            "/api/robots/{robot}/resume",
            "Lets one robot go on.",
            request -> pause(List.of(live.robot(request)), false)));
  }

  private Response health() throws Refusal {
    if (!live.view().ready()) {
      throw new Refusal(503, "The cell is not ready to move yet.");
    }
    return Response.json(200, Map.of("ready", true));
  }

  private Response pauseAll(boolean paused) throws Refusal {
    return pause(live.cell().robots(), paused);
  }

  private Response pause(List<Robot> robots, boolean paused) throws Refusal {
    List<String> names = robots.stream().map(Robot::name).toList();
    live.change(
        coordinator -> {
          names.forEach(name -> coordinator.pause(name, paused));
          return true;
        });
    return Response.json(202, Map.of(paused ? "paused" : "resumed", names));
  }
}
