package org.armistice.app.http;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.armistice.coordinator.CellView;
import org.armistice.coordinator.Coordinator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The API's stream of events. A thread of its own collects them from the coordinator. */
final class NewsFeed implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(NewsFeed.class);
  private static final long PERIOD_MILLIS = 100;
  private static final int PERIODS_A_HEARTBEAT = 100;
  private static final int KEPT_EVENTS = 4096;

  private final LiveCell live;
  private final EventStream stream = new EventStream(KEPT_EVENTS);
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(new DefaultThreadFactory("news", true));
  private final Map<String, Response.Event> lastTold = new HashMap<>();
  private long periods;

  @SuppressWarnings("FutureReturnValueIgnored") // Collecting logs its own faults.
  NewsFeed(LiveCell live) {
    this.live = live;
    thread.scheduleWithFixedDelay(this::collect, 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** The state, and then every event since: since the client's last one, if it names that. */
  Response open(Request request) throws Refusal {
    long after =
        request
            .header("last-event-id")
            .filter(id -> id.matches("[0-9]{1,18}"))
            .map(Long::parseLong)
            .orElse(stream.lastId());
    Response.Event state = Response.Event.of("state", StateJson.of(live.ask(Coordinator::view)));
    return stream.open(List.of(state), after);
  }

  private void collect() {
    try {
      live.ask(coordinator -> coordinator.work().takeNews())
          .forEach(news -> stream.publish(WorkJson.event(news)));
      CellView view = live.view();
      for (CellView.RobotView robot : view.robots()) {
        tellIfNew(robot.name(), Response.Event.of("robot", StateJson.activity(robot)));
      }
      tellIfNew("", Response.Event.of("cell", StateJson.summary(view)));
      if (++periods % PERIODS_A_HEARTBEAT == 0) {
        stream.publish(Response.Event.of("heartbeat", Map.of("time", view.time())));
      }
    } catch (Refusal busy) {
      LOG.debug("no news this time: {}", busy.getMessage());
    } catch (RuntimeException fault) {
      LOG.atError().addKeyValue("event", "http-fault").setCause(fault).log("cannot collect events");
    }
  }

  private void tellIfNew(String subject, Response.Event event) {
    if (!event.equals(lastTold.put(subject, event))) {
      stream.publish(event);
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
