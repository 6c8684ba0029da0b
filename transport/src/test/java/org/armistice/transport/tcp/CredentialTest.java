package org.armistice.transport.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.handler.ssl.JdkSslContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CredentialTest {
  private static final Identity R1 = Identity.agent("r1");
  private static final Identity ODD_NAME = Identity.agent("bras, n°2");

  @TempDir Path directory;
  private Authority authority;
  private Station<Recorder> plant;
  private Endpoint address;

  @BeforeEach
  void startPlant() throws IOException {
    authority = new Authority(Instant.now(), Duration.ofDays(1));
    plant = station(Identity.PLANT, issue(authority, Identity.PLANT));
    address = plant.listen(Endpoint.loopback(0), Set.of(R1.name(), ODD_NAME.name()));
  }

  @AfterEach
  void stopPlant() {
    plant.close();
  }

  private Credential issue(Authority issuer, Identity holder) throws IOException {
    return read(issuer.issue(holder, List.of()));
  }

  private Credential read(String text) throws IOException {
    return Credential.read(Files.writeString(directory.resolve("some.pem"), text));
  }

  private static Station<Recorder> station(Identity identity, Credential credential) {
    return new Station<>(new Membership(identity, "abc", Optional.of(credential)), Recorder::new);
  }

  /** Greets the plant as r1, on the JDK's own TLS socket. */
  private String answerTo(Credential credential) throws IOException {
    var sockets = ((JdkSslContext) credential.serverContext()).context().getSocketFactory();
    try (Caller caller = new Caller(sockets.createSocket(address.host(), address.port()))) {
      return caller.say(hello()).hear();
    }
  }

  private static Frame hello() {
    return new Hello(Link.MESSAGES.layout(), "abc", R1, Identity.PLANT, 1).toFrame();
  }

  @Test
  void anAgentLinksOverTls() throws Exception {
    try (Station<Recorder> agent = station(ODD_NAME, issue(authority, ODD_NAME))) {
      agent.dial(address, address);

      assertThat(agent.submit((node, now) -> node).join().next()).isEqualTo("linked plant");
    }
  }

  @Test
  void aCredentialWorksForItsOwnRobotOnly() throws IOException {
    assertThat(answerTo(issue(authority, ODD_NAME)))
        .isEqualTo("R the agent of r1 holds the credential of the agent of bras, n°2");
    assertThat(answerTo(issue(authority, Identity.OPERATOR))).contains("of the operator");
    assertThat(answerTo(issue(authority, R1))).isEqualTo("W");
  }

  @Test
  void aCredentialOfAnotherSetIsRefusedEvenIfItTrustsThisOne() throws IOException {
    Authority other = new Authority(Instant.now(), Duration.ofDays(1));
    Credential foreign =
        read(other.issue(R1, List.of()).replace(other.certificate(), authority.certificate()));

    assertThatThrownBy(() -> answerTo(foreign)).isInstanceOf(IOException.class);
  }

  @Test
  void aCallerWithoutTlsNeverReachesTheNode() throws Exception {
    try (Caller caller = new Caller(address)) {
      caller.say(hello()).awaitClose();
    }

    assertThat(plant.submit((node, now) -> node.isUntouched()).join()).isTrue();
  }

  @Test
  void saysWhatIsWrongWithAFile() {
    assertThatThrownBy(() -> read(authority.certificate()))
        .hasMessageContaining("is not a credential");
    Instant lastYear = Instant.now().minus(Duration.ofDays(365));
    assertThatThrownBy(() -> issue(new Authority(lastYear, Duration.ofDays(1)), R1))
        .hasMessageContaining("is not valid at this date");
  }
}
