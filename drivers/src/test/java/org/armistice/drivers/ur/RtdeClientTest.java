package org.armistice.drivers.ur;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RtdeClientTest {
  /** A controller that answers every connection with the same bytes. */
  private static RtdeClient clientOf(byte[] answer) {
    return new RtdeClient(
        "here",
        port ->
            new Line() {
              private final ByteBuffer left = ByteBuffer.wrap(answer);

              @Override
              public boolean isUp() {
                return true;
              }

              /** One byte at a time, so that every packet is split. */
              @Override
              public void read(ByteBuffer into) {
                if (left.hasRemaining()) {
                  into.put(left.get());
                }
              }

              @Override
              public void write(ByteBuffer bytes) {}

              @Override
              public void close() {}
            },
        List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "00045600, version 2", "000256, 2 bytes long", "000356, too short", "00037a, has type 122",
    "00045501, not asked for", "00054d0941, too short", "00054f0141, has no DOUBLE timestamp",
        "'', does not answer"
  })
  void saysWhatIsWrongWithAnAnswer(String hex, String complaint) {
    RtdeClient client = clientOf(HexFormat.of().parseHex(hex));

    for (int step = 0; step < 30; step++) {
      assertThat(client.poll(0.01 * step)).isEmpty();
    }

    assertThat(client.failure()).contains(complaint);
    assertThat(client.isStreaming()).isFalse();
  }
}
