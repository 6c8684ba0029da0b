package org.armistice.app.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.armistice.app.http.SimulatedApi.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class HttpGuardsTest {
  private static final String TASKS = "/api/robots/left/tasks";
  private static final String HOME = "[{'move': 'home'}]";

  @Test
  void aRefusalNamesItsCauseAndChangesNothing() throws Exception {
    try (SimulatedApi api = new SimulatedApi()) {
      refused(api.post("/api/robots/middle/tasks", HOME), 404, "The robots are left, right, far");
      refused(api.post(TASKS, "[{'move': 'home'}, {'pik': 'cube'}]"), 400, "Did you mean \"pick\"");
      refused(api.post(TASKS, "[{'move': {'xyz': [3, 0, 1]}}]"), 400, "cannot reach");
      refused(api.post(TASKS, "[{'move': "), 400, "request:1");
      refused(api.post(TASKS, ""), 400, "request");
      refused(api.post(TASKS, "[".repeat(100_000)), 400, "limit");
      refused(api.post(TASKS, " ".repeat(300_000) + HOME), 413, "256 KiB");
      refused(api.post("/api/jobs", "{'pick': 'cub', 'place': [0, 0, 0]}"), 400, "Did you mean");
      refused(api.post("/api/jobs", "{'pick': 'cube'}"), 400, "place is missing");
      refused(
          api.post("/api/jobs", "{'pick': 'cube', 'place': [4, 0, 0.02]}"),
          400,
          "no robot reaches");
      refused(api.get("/api/jobs/first"), 404, "whole number");
      refused(api.delete("/api/state"), 405, "takes GET");
      assertThat(api.get(TASKS).json().get("tasks")).isEmpty();
      assertThat(api.get("/api/jobs").json().get("jobs")).isEmpty();
    }
  }

  @Test
  void aPageFromAnotherSiteCannotMoveARobot() throws Exception {
    try (SimulatedApi api = new SimulatedApi()) {
      refused(api.post(TASKS, HOME, "Origin", "https://elsewhere.test"), 403, "elsewhere.test");
      refused(api.post(TASKS, HOME, "Origin", "null"), 403, "may not");
      refused(api.post("/api/resume", "", "Sec-Fetch-Site", "same-site"), 403, "another site");
      refused(api.post(TASKS, HOME, "Content-Type", "text/plain"), 415, "application/json");
      try (Socket socket = new Socket(InetAddress.getByName("127.0.0.1"), api.port())) {
        String rebound =
            "POST /api/resume HTTP/1.1\r\nHost: elsewhere.test\r\nConnection: close\r\n\r\n";
        socket.getOutputStream().write(rebound.getBytes(StandardCharsets.US_ASCII));
        assertThat(socket.getInputStream()).asString(StandardCharsets.UTF_8).contains(" 403 ");
      }
      assertThat(api.get(TASKS).json().get("tasks")).isEmpty();
      assertThat(api.post(TASKS, HOME, "Origin", "http://127.0.0.1:" + api.port()).status())
          .isEqualTo(202);
    }
  }

  @Test
  void theRateLimitAllowsABurstAndThenItsRate() throws Refusal {
    long[] nanos = {0};
    RateLimit limit = new RateLimit(50, "changes", () -> nanos[0]);
    for (int request = 0; request < 100; request++) {
      limit.take();
    }
    assertThatThrownBy(limit::take).hasMessageContaining("50 changes a second");
    nanos[0] += 21_000_000;
    limit.take();
    assertThatThrownBy(limit::take).isInstanceOf(Refusal.class);
  }

  @Test
  void metricsCountWhatHappened() throws Exception {
    try (SimulatedApi api = new SimulatedApi()) {
      api.post("/api/jobs", "{'pick': 'cube', 'place': [-0.1, 0.33, 0.02]}");
      api.runUntilIdle();
      api.post("/api/robots/right/pause", "");
      api.run(1);
      assertThat(api.get("/metrics").http().body().lines())
          .contains(
              "armistice_jobs_done_total 1.0",
              "armistice_tasks_done_total{robot=\"left\"} 2.0",
              "armistice_robot_activity{activity=\"paused\",robot=\"right\"} 1.0");
      assertThat(api.description().findValues("items")).noneMatch(JsonNode::isArray);
      assertThat(api.description().get("paths").findValues("operationId"))
          .hasSameSizeAs(api.description().get("paths").findValues("summary"));
    }
  }

  private static void refused(Answer answer, int status, String cause) {
    assertThat(answer.text("/error")).contains(cause);
    assertThat(answer.status()).isEqualTo(status);
  }
}
