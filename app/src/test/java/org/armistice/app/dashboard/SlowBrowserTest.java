package org.armistice.app.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.armistice.app.http.HttpServer;
import org.armistice.app.simulation.Simulation;
import org.armistice.cell.Cell;
import org.armistice.coordinator.RunReport;
import org.armistice.transport.LogLine;
import org.armistice.transport.tcp.Endpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SlowBrowserTest {
  /** More than the server has threads, and each asks for more than its socket can hold. */
  private static final int BROWSERS = 8;

  private static final String ASK = "GET /dashboard/feed HTTP/1.1\r\nHost: localhost\r\n\r\n";

  /** Here rounds and recording share a thread, so any wait for a browser would stop the run. */
  @Test
  @Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void roundsGoOnAndOthersAreServedWhileBrowsersReadNothing() throws Exception {
    Cell cell = Pair.cell();
    List<LogLine> chatter =
        Collections.nCopies(200, new LogLine(0, "INFO", "plant", "", "x".repeat(1000)));
    List<Socket> stalled = new ArrayList<>();
    try (LiveRecording recording = new LiveRecording(cell, Optional.empty());
        HttpServer server =
            new HttpServer(Endpoint.loopback(0), Optional.empty(), recording.routes())) {
      for (int i = 0; i < 10; i++) {
        recording.heard("left", chatter);
        recording.record(Pair.start(cell));
      }
      URI root = URI.create(server.url());
      for (int i = 0; i < BROWSERS; i++) {
        stalled.add(stall(root));
      }

      RunReport report =
          new Simulation(cell, 1, (time, row) -> {})
              .run(
                  coordinator -> {
                    recording.heard("left", chatter);
                    recording.record(coordinator.view());
                  });

      assertThat(report.done()).isTrue();
      assertThat(readAll(root))
          .contains("\"state\":\"done\"")
          .hasSizeLessThan(7 * Recorder.CHAPTER_BYTES);
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  /** A browser whose answer has begun, and which reads no further. */
  private static Socket stall(URI root) throws IOException {
    Socket socket = new Socket();
    socket.setReceiveBufferSize(1024);
    socket.connect(new InetSocketAddress(root.getHost(), root.getPort()));
    socket.getOutputStream().write(ASK.repeat(4).getBytes(UTF_8));
    assertThat(socket.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 200");
    return socket;
  }

  private static String readAll(URI root) throws IOException {
    StringBuilder all = new StringBuilder();
    JsonNode head = Entries.of("{\"next\":0,\"more\":true}").get(0);
    while (head.get("more").asBoolean()) {
      try (InputStream in =
          root.resolve("dashboard/feed?from=" + head.get("next")).toURL().openStream()) {
        String page = new String(in.readAllBytes(), UTF_8);
        head = Entries.of(page.substring(0, page.indexOf('\n'))).get(0);
        all.append(page);
      }
    }
    return all.toString();
  }
}
