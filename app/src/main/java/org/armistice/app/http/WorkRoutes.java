package org.armistice.app.http;

import java.util.List;
import java.util.Map;
import org.armistice.cell.Additions;
import org.armistice.cell.Job;
import org.armistice.cell.Task;
import org.armistice.collision.Solid;
import org.armistice.coordinator.News;

/** The routes for tasks, jobs, objects and obstacles. */
final class WorkRoutes {
  private final LiveCell live;
  private final Changes changes;

  WorkRoutes(LiveCell live, Changes changes) {
    this.live = live;
    this.changes = changes;
  }

  List<Route> routes() {
    String tasks = "/api/robots/{robot}/tasks";
    return List.of(
        Route.post(tasks, "Appends tasks to a robot's list.", this::addTasks),
        Route.get(tasks, "A robot's unfinished tasks, and its last 100 others.", this::listTasks),
        Route.get(tasks + "/{id}", "How far a task has got.", this::getTask),
        Route.delete(tasks + "/{id}", "Cancels a task.", this::cancelTask),
        Route.post("/api/jobs", "Adds a job for whichever robot suits.", this::addJob),
        Route.get("/api/jobs", "The unfinished jobs, and the last 500 others.", any -> listJobs()),
        Route.get("/api/jobs/{id}", "How far a job has got.", this::getJob),
        Route.delete("/api/jobs/{id}", "Cancels a job.", this::cancelJob),
        Route.post("/api/objects", "Adds an object.", this::addObject),
        Route.delete("/api/objects/{name}", "Removes an object.", this::removeObject),
        Route.post("/api/obstacles", "Adds a fixed obstacle.", this::addObstacle),
        Route.delete("/api/obstacles/{name}", "Removes a fixed obstacle.", this::removeObstacle));
  }

  private Response addTasks(Request request) throws Refusal {
    String robot = live.robot(request).name();
    return changes.add(
        request,
        202,
        work -> work.asCell(true),
        cell -> {
          List<Task> tasks =
              new Additions(cell).tasks(cell.robot(robot).orElseThrow(), request.body());
          return work -> WorkJson.added(robot, work.tasks().add(robot, tasks), tasks.size());
        });
  }

  private Response listTasks(Request request) throws Refusal {
    String robot = live.robot(request).name();
    List<News.OfTask> tasks = live.work(work -> work.tasks().list(robot));
    return Response.json(200, Map.of("tasks", tasks.stream().map(WorkJson::of).toList()));
  }

  private Response getTask(Request request) throws Refusal {
    String robot = live.robot(request).name();
    long id = id(request);
    return Response.json(200, live.work(work -> WorkJson.of(work.tasks().get(robot, id))));
  }

  private Response cancelTask(Request request) throws Refusal {
    String robot = live.robot(request).name();
    long id = id(request);
    return changes.apply(request, 200, work -> WorkJson.of(work.tasks().cancel(robot, id)));
  }

  private Response addJob(Request request) throws Refusal {
    return changes.add(
        request,
        202,
        work -> work.asCell(true),
        cell -> {
          Job job = new Additions(cell).job(request.body());
          return work -> WorkJson.of(work.jobs().add(job));
        });
  }

  private Response listJobs() throws Refusal {
    List<News.OfJob> jobs = live.work(work -> work.jobs().list());
    return Response.json(200, Map.of("jobs", jobs.stream().map(WorkJson::of).toList()));
  }

  private Response getJob(Request request) throws Refusal {
    long id = id(request);
    return Response.json(200, live.work(work -> WorkJson.of(work.jobs().get(id))));
  }

  private Response cancelJob(Request request) throws Refusal {
    long id = id(request);
    return changes.apply(request, 200, work -> WorkJson.of(work.jobs().cancel(id)));
  }

  private Response addObject(Request request) throws Refusal {
    return changes.add(
        request,
        201,
        work -> work.asCell(false),
        cell -> {
          Solid object = new Additions(cell).object(request.body());
          return work -> WorkJson.of(work.stock().addObject(object));
        });
  }

  private Response removeObject(Request request) throws Refusal {
    return changes.apply(
        request, 200, work -> WorkJson.of(work.stock().removeObject(request.variable("name"))));
  }

  private Response addObstacle(Request request) throws Refusal {
    return changes.add(
        request,
        201,
        work -> work.asCell(false),
        cell -> {
          Solid obstacle = new Additions(cell).obstacle(request.body());
          return work -> WorkJson.of(work.stock().addObstacle(obstacle));
        });
  }

  private Response removeObstacle(Request request) throws Refusal {
    return changes.apply(
        request, 200, work -> WorkJson.of(work.stock().removeObstacle(request.variable("name"))));
  }

  private static long id(Request request) throws Refusal {
    String id = request.variable("id");
    if (!id.matches("[0-9]{1,18}")) {
      throw new Refusal(404, "\"" + id + "\" is no id. An id is a whole number.");
    }
    return Long.parseLong(id);
  }
}
