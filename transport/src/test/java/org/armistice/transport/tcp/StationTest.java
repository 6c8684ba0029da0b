package org.armistice.transport.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.armistice.transport.LogLine;
import org.armistice.transport.Message;
import org.armistice.transport.codec.RandomValues;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StationTest {
  private static final String CELL = "abc";
  private static final int LAYOUT = Link.MESSAGES.layout();

  private final List<AutoCloseable> opened = new ArrayList<>();
  private Station<Recorder> plant;
  private Recorder atPlant;
  private Endpoint address;

  @BeforeEach
  void startPlant() throws IOException {
    plant = station(Identity.PLANT);
    atPlant = recorder(plant);
    address = plant.listen(Endpoint.loopback(0), Set.of("r1", "r2"));
  }

  @AfterEach
  void closeAll() throws Exception {
    for (AutoCloseable each : opened) {
      each.close();
    }
  }

  private Station<Recorder> station(Identity identity) {
    Station<Recorder> station =
        new Station<>(new Membership(identity, CELL, Optional.empty()), Recorder::new);
    opened.add(station);
    return station;
  }

  private static Recorder recorder(Station<Recorder> station) {
    return station.submit((node, now) -> node).join();
  }

  private static void send(Station<Recorder> station, String peer, Message message) {
    station
        .submit(
            (node, now) -> {
              node.outbox.send(peer, message);
              return true;
            })
        .join();
  }

  private Caller call() throws IOException {
    Caller caller = new Caller(address);
    opened.add(caller);
    return caller;
  }

  private static Frame hello(String robot, long process) {
    return new Hello(LAYOUT, CELL, Identity.agent(robot), Identity.PLANT, process).toFrame();
  }

  private Caller linked(String robot) throws Exception {
    Caller caller = call().say(hello(robot, 1));
    assertThat(caller.hear()).isEqualTo("W");
    assertThat(atPlant.next()).isEqualTo("linked " + robot);
    return caller;
  }

  @Test
  void anAgentTalksBothWaysAndFindsARestartedPeer() throws Exception {
    Station<Recorder> agent = station(Identity.agent("r1"));
    Recorder atAgent = recorder(agent);
    agent.dial(address, address);
    assertThat(atAgent.next()).isEqualTo("linked plant");
    send(agent, "plant", new Message.Attach());
    assertThat(List.of(atPlant.next(), atPlant.next())).containsExactly("linked r1", "r1 Attach[]");
    Message answer = new Message.Acknowledgement(3, true, "x".repeat(100_000));
    send(plant, "r1", answer);
    assertThat(atAgent.next()).isEqualTo("plant " + answer);

    plant.close();
    assertThat(atAgent.next()).isEqualTo("unlinked plant");
    station(Identity.PLANT).listen(address, Set.of("r1"));
    assertThat(atAgent.next()).isEqualTo("linked plant");
  }

  @Test
  void linesOfALogTravelOnlyTowardsTheCoordinator() throws Exception {
    List<LogLine> lines = List.of(new LogLine(7, "WARN", "plant", "r1", "r1 is halted"));
    assertThat(plant.passOn(lines).join()).isFalse();
    Station<Recorder> agent = station(Identity.agent("r1"));
    Recorder atAgent = recorder(agent);
    CompletableFuture<List<LogLine>> heard = new CompletableFuture<>();
    agent.onLog((peer, log) -> heard.complete(log));
    agent.dial(address, address);
    assertThat(List.of(atAgent.next(), atPlant.next()))
        .containsExactly("linked plant", "linked r1");
    assertThat(plant.passOn(lines).join()).isTrue();
    assertThat(heard.get(20, TimeUnit.SECONDS)).isEqualTo(lines);
    assertThat(agent.passOn(lines).join()).isFalse();
    assertThat(linked("r2").say(new LogFrame(lines).toFrame()).hear()).startsWith("R a LOG frame");
  }

  @Test
  void refusesAStrangerWithTheReason() throws IOException {
    Identity r1 = Identity.agent("r1");
    Frame newer = hello("r1", 1);
    newer.body()[3] = 2;
    Map<Frame, String> reasons =
        Map.of(
            newer,
            "protocol version 2",
            new Hello(LAYOUT + 1, CELL, r1, Identity.PLANT, 1).toFrame(),
            "different versions",
            new Hello(LAYOUT, "xyz", r1, Identity.PLANT, 1).toFrame(),
            "different cell file",
            new Hello(LAYOUT, CELL, r1, Identity.COORDINATOR, 1).toFrame(),
            "called the coordinator at the address of the plant",
            hello("r9", 1),
            "not an agent of this cell",
            new Frame(Frame.Kind.HELLO, new byte[5000]),
            "over the limit",
            new Frame(Frame.Kind.MESSAGE, new byte[8]),
            "did not begin with a greeting");
    for (Map.Entry<Frame, String> each : reasons.entrySet()) {
      assertThat(call().say(each.getKey()).hear()).startsWith("R ").contains(each.getValue());
    }
  }

  @Test
  void aBadFrameOrMessageClosesThatConnectionOnly() throws Exception {
    Caller bystander = linked("r2");
    assertThat(linked("r1").say(new byte[] {0x7f, 0, 0, 0, 'M'}).hear()).contains("over the limit");
    assertThat(atPlant.next()).isEqualTo("unlinked r1");
    assertThat(linked("r1").say(new Frame(Frame.Kind.MESSAGE, new byte[3])).hear())
        .contains("cannot be read");
    assertThat(atPlant.next()).isEqualTo("unlinked r1");
    assertThat(linked("r1").say(new Message.Acknowledgement(1, true, "")).hear())
        .contains("may not send Acknowledgement");
    assertThat(atPlant.next()).isEqualTo("unlinked r1");
    assertThat(linked("r1").say(new Message.Poll(-1, 0, 0, 0)).hear()).contains("made no sense");
    assertThat(atPlant.next()).isEqualTo("unlinked r1");

    bystander.say(new Message.Attach());
    assertThat(atPlant.next()).isEqualTo("r2 Attach[]");
  }

  @Test
  void aSecondAgentGetsInOnlyOnceTheFirstHasFallenSilent() throws Exception {
    Station<Recorder> idle = station(Identity.agent("r2"));
    idle.dial(address, address);
    assertThat(atPlant.next()).isEqualTo("linked r2");
    linked("r1");
    assertThat(call().say(hello("r1", 2)).hear()).isEqualTo("T r1 has an agent already");

    // The idle agent is older, and outlives the silent one on heartbeats alone.
    assertThat(atPlant.next()).isEqualTo("unlinked r1");
    assertThat(call().say(hello("r1", 2)).hear()).isEqualTo("W");
  }

  @Test
  void aProcessReplacesItsOwnStaleLink() throws Exception {
    linked("r1");

    assertThat(call().say(hello("r1", 1)).hear()).isEqualTo("W");
    assertThat(List.of(atPlant.next(), atPlant.next())).containsExactly("unlinked r1", "linked r1");
  }

  @Test
  void anAgentThatThePlantTurnsAwayLeavesTheCoordinator() throws Exception {
    Station<Recorder> coordinator = station(Identity.COORDINATOR);
    try (ServerSocket busyPlant = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      station(Identity.agent("r1"))
          .dial(
              coordinator.listen(Endpoint.loopback(0), Set.of("r1")),
              Endpoint.loopback(busyPlant.getLocalPort()));
      assertThat(recorder(coordinator).next()).isEqualTo("linked r1");
      try (Caller agent = new Caller(busyPlant.accept())) {
        agent.say(Frame.of(Frame.Kind.TAKEN, "r1 has an agent already"));
        assertThat(recorder(coordinator).next()).isEqualTo("unlinked r1");
      }
    }
  }

  @Test
  void aPeerThatDoesNotReadLosesItsLinkBeforeItsQueueGrows() throws Exception {
    Caller deaf = linked("r1");
    Message large = new Message.Acknowledgement(1, true, "x".repeat(1 << 20));

    assertThatThrownBy(
            () -> {
              for (int i = 0; i < 2000; i++) {
                deaf.say(Frame.of(Frame.Kind.HEARTBEAT, ""));
                if (i < 100) {
                  send(plant, "r1", large);
                } else {
                  Thread.sleep(10);
                }
              }
            })
        .isInstanceOf(IOException.class);
    assertThat(atPlant.next()).isEqualTo("unlinked r1");
  }

  @Test
  void ticksTheNodeWhenItAsks() throws Exception {
    plant.submit((node, now) -> node.alarm = now + 0.01).join();

    assertThat(atPlant.next()).isEqualTo("alarm");
  }

  @Test
  void turnsJobsAwayWhileTooManyWait() {
    CompletableFuture<Boolean> release = new CompletableFuture<>();
    CompletableFuture<Boolean> last = plant.submit((node, now) -> release.join());
    for (int i = 0; i < 300; i++) {
      last = plant.submit((node, now) -> true);
    }
    release.complete(true);

    assertThatThrownBy(last::join).hasCauseInstanceOf(RejectedExecutionException.class);
  }

  @Test
  void everyKindOfMessageHasExactlyOneRoute() {
    for (Class<?> kind : Message.class.getPermittedSubclasses()) {
      Message message = (Message) new RandomValues(5).next(kind);
      assertThat(
              Stream.of(Role.values())
                  .flatMap(
                      from -> Stream.of(Role.values()).filter(to -> from.maySend(message, to))))
          .as(kind.getSimpleName())
          .hasSize(1);
    }
  }

  @Test
  void onlyLoopbackIsAllowedWithoutACredential() {
    Membership plain = new Membership(Identity.PLANT, CELL, Optional.empty());
    for (String text : List.of("0.0.0.0:1", "[::]:1", "192.0.2.1:1", "127.0.0.1.invalid:1")) {
      assertThatThrownBy(() -> plain.checkAllowed(Endpoint.parse(text)))
          .hasMessageContaining("needs TLS");
    }
    assertThat(Stream.of("localhost:1", "127.0.0.2:1", "[::1]:1").map(Endpoint::parse))
        .allMatch(Endpoint::isLoopback);
  }
}
