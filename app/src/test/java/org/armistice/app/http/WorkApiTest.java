package org.armistice.app.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.armistice.app.http.SimulatedApi.Answer;
import org.armistice.coordinator.CellView;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class WorkApiTest {
  private static final String TASKS = "/api/robots/left/tasks";
  private static final String FETCH = "[{'pick': 'cube'}, {'place': [-0.1, 0.33, 0.02]}]";
  private static final String JOB = "{'pick': 'cube', 'place': [-0.1, 0.33, 0.02]}";
  private static final Vec3 START = new Vec3(0.35, 0.1, 0.02);
  private static final Vec3 END = new Vec3(-0.1, 0.33, 0.02);

  @Test
  void addedTasksAreDoneAndCanBeFollowed() throws Exception {
    try (SimulatedApi api = new SimulatedApi()) {
      Iterator<String> events = api.events().iterator();
      Answer added = api.post(TASKS, FETCH);
      assertThat(added.status()).isEqualTo(202);
      assertThat(added.text("/last_id")).isEqualTo("2");
      assertThat(api.get(TASKS).json().findValuesAsText("state"))
          .containsExactly("running", "queued");
      api.runUntilIdle();
      assertThat(api.placeOf("cube")).isEqualTo(END);
      assertThat(api.get(TASKS + "/2").text("/state")).isEqualTo("done");
      assertThat(api.get("/api/state").text("/robots/left/tasks_done")).isEqualTo("2");
      assertThat(api.delete(TASKS + "/2").status()).isEqualTo(409);
      assertThat(api.get(TASKS + "/3").status()).isEqualTo(404);
      api.run(1);

      assertThat(events.next()).isEqualTo("event: state");
      String queuedId = idOfNext(events, "\"id\":2,\"task\":\"place");
      String doneId = idOfNext(events, "0.020)\",\"state\":\"done\"");
      assertThat(
              idOfNext(
                  api.events("Last-Event-ID", queuedId).iterator(), "0.020)\",\"state\":\"done\""))
          .isEqualTo(doneId);
    }
  }

  private static String idOfNext(Iterator<String> events, String data) {
    String id = "";
    for (String line = events.next(); !line.contains(data); line = events.next()) {
      id = line.startsWith("id: ") ? line.substring(4) : id;
    }
    return id;
  }

  @Test
  void anAddedWaitCountsFromWhenItWasAdded() throws Exception {
    try (SimulatedApi api = new SimulatedApi()) {
      api.run(30);
      api.post(TASKS, "[{'wait': 2}]");
      assertThat(api.run(18).robots().get(0).tasksLeft()).isEqualTo(1);
      assertThat(api.run(6).robots().get(0).tasksLeft()).isZero();
    }
  }

  @Test
  void aJobThatIsCancelledInAnyRoundEndsAsTheAnswerSaid() throws Exception {
    try (SimulatedApi api = new SimulatedApi("simulation.delay=0.08", "simulation.loss=0.1")) {
      Set<Integer> statuses = new HashSet<>();
      Vec3 at = START;
      for (int rounds = 0; !statuses.contains(409); rounds += 2) {
        String job = "/api/jobs/" + api.post("/api/jobs", JOB).text("/id");
        api.run(rounds);
        int status = api.delete(job).status();
        statuses.add(status);
        api.runUntilIdle();
        api.run(1);
        at = status == 200 ? at : END;
        assertThat(api.placeOf("cube")).as("cancelled after %d rounds", rounds).isEqualTo(at);
        assertThat(api.get(job).text("/state")).isEqualTo(status == 200 ? "cancelled" : "done");
      }
      assertThat(statuses).containsExactlyInAnyOrder(200, 409);
    }
  }

  @Test
  void aPickIsCancelledWithItsPlaceAndALoadIsPutBack() throws Exception {
    try (SimulatedApi api = new SimulatedApi()) {
      api.post(TASKS, FETCH);
      api.post(TASKS, "[{'pick': 'other'}, {'place': [0, -0.3, 0.02]}]");
      assertThat(api.delete(TASKS + "/3").status()).isEqualTo(200);
      assertThat(api.get(TASKS + "/4").text("/state")).isEqualTo("cancelled");
      api.post("/api/obstacles", "{'name': 'lid', 'sphere': 0.03, 'xyz': [-0.1, 0.33, 0.03]}");
      api.runUntilLeft(
          left -> left.tasksDone() == 1 && left.activity() == CellView.Activity.BLOCKED);
      assertThat(api.get(TASKS + "/2").text("/waits_for/0")).isEqualTo("lid");
      assertThat(api.delete("/api/objects/cube").status()).isEqualTo(409);
      assertThat(api.delete(TASKS + "/2").status()).isEqualTo(200);
      api.runUntilIdle();
      assertThat(api.placeOf("cube")).isEqualTo(START);
      assertThat(api.placeOf("other").y()).isEqualTo(-0.1);
    }
  }

  @Test
  void nothingIsAddedWhereALivePlanWillPass() throws Exception {
    try (SimulatedApi api = new SimulatedApi()) {
      String ball = "{'name': 'ball', 'sphere': 0.02, 'xyz': [0.3, 0, 0.2]}";
      api.post(TASKS, "[{'move': {'xyz': [0.3, 0, 0.2]}}]");
      api.runUntilLeft(left -> left.motion().endPosition().distanceTo(left.joints()) > 0.5);
      api.run(5);
      for (String kind : List.of("/api/obstacles", "/api/objects")) {
        Answer refused = api.post(kind, ball);
        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.text("/error")).contains("where left is or is about to be");
      }
      api.post(TASKS, "[{'move': 'home'}]");
      api.runUntilIdle();
      api.run(5);
      assertThat(api.post("/api/obstacles", ball).status()).isEqualTo(201);
      api.post(TASKS, "[{'move': {'xyz': [0.3, 0, 0.2]}}]");
      api.runUntilLeft(left -> left.waitsFor().contains("ball"));
      assertThat(api.delete("/api/obstacles/ball").status()).isEqualTo(200);
      api.runUntilIdle();
      assertThat(api.delete("/api/obstacles/ball").status()).isEqualTo(404);
    }
  }

  @Test
  void whatWasAcceptedOutlivesTheCoordinatorAndIsDoneOnce() throws Exception {
    try (SimulatedApi api =
        new SimulatedApi(
            "simulation.faults=[{at: 0.06, crash: coordinator, for: 1}, {at: 3, crash: left, for: 1}]")) {
      api.delete("/api/objects/cube");
      api.post("/api/objects", "{'name': 'cube', 'sphere': 0.02, 'xyz': [0.3, 0.2, 0.02]}");
      api.post("/api/obstacles", "{'name': 'lamp', 'sphere': 0.1, 'xyz': [0, 0, 2]}");
      Answer first = api.post("/api/jobs", JOB, "Idempotency-Key", "order 7");
      api.run(15);
      Answer again = api.post("/api/jobs", JOB, "Idempotency-Key", "order 7");
      assertThat(again.json()).isEqualTo(first.json());
      assertThat(again.http().headers().firstValue("idempotent-replayed")).contains("true");
      assertThat(api.post(TASKS, FETCH, "Idempotency-Key", "order 7").status()).isEqualTo(422);
      api.runUntilIdle();
      api.run(1);
      assertThat(api.placeOf("cube")).isEqualTo(END);
      assertThat(api.get("/api/jobs").json().findValuesAsText("state")).containsExactly("done");
      assertThat(api.get("/api/state").text("/obstacles/0/name")).isEqualTo("lamp");
    }
  }

  @Test
  void jobsKeepTheOrderThatTheyNeed() throws Exception {
    String jobs =
        """
        jobs=[{pick: cube, place: [0.35, -0.1, 0.02]}, {pick: other, place: [0.35, 0.2, 0.02]},
              {pick: cube, place: [0.35, 0.2, 0.06]}]""";
    try (SimulatedApi api = new SimulatedApi(jobs)) {
      api.run(2);
      assertThat(api.get("/api/jobs/1").text("/waits_for/0")).isEqualTo("other");
      api.runUntilIdle();
      assertThat(api.placeOf("other")).isEqualTo(new Vec3(0.35, 0.2, 0.02));
      assertThat(api.placeOf("cube")).isEqualTo(new Vec3(0.35, 0.2, 0.06));
    }
  }

  @Test
  void aJobIsTakenBackFromALostRobot() throws Exception {
    try (SimulatedApi api = new SimulatedApi("simulation.faults=[{at: 0.15, crash: left}]")) {
      api.post("/api/robots/right/pause", "");
      api.post("/api/jobs", "{'pick': 'other', 'place': [0.35, -0.2, 0.02]}");
      api.run(1);
      assertThat(api.get("/api/jobs/1").text("/robot")).isEqualTo("left");
      api.post("/api/resume", "");
      api.runUntil(view -> view.robots().get(1).tasksDone() == 2);
      assertThat(api.placeOf("other").y()).isEqualTo(-0.2);
      assertThat(api.get(TASKS + "/1").text("/state")).isEqualTo("cancelled");
    }
  }

  @Test
  void oldTasksAreForgottenAndNumbersGoOn() throws Exception {
    try (SimulatedApi api = new SimulatedApi()) {
      api.post(TASKS, "[" + "{'wait': 0},".repeat(300) + "{'move': 'home'}]");
      api.runUntilIdle();
      assertThat(api.post(TASKS, FETCH).text("/first_id")).isEqualTo("302");
      assertThat(api.get(TASKS + "/1").status()).isEqualTo(410);
      assertThat(api.get(TASKS).json().get("tasks")).hasSize(102);
      api.runUntilIdle();
      assertThat(api.placeOf("cube")).isEqualTo(END);
    }
  }
}
