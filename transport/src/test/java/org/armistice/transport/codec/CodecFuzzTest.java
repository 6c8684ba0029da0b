package org.armistice.transport.codec;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.armistice.transport.Message;
import org.junit.jupiter.params.provider.MethodSource;

/** With {@code JAZZER_FUZZ=1} this searches for new inputs. Otherwise it replays known ones. */
class CodecFuzzTest {
  private static final Codec<Message> MESSAGES = new Codec<>(Message.class);

  /** A message of each kind: whole, and with one byte changed. */
  static Stream<byte[]> seeds() {
    RandomValues values = new RandomValues(3);
    SplittableRandom random = new SplittableRandom(4);
    List<byte[]> seeds = new ArrayList<>();
    for (Class<?> kind : Message.class.getPermittedSubclasses()) {
      byte[] whole = MESSAGES.encode((Message) values.next(kind));
      seeds.add(whole);
      for (int i = 0; i < 10; i++) {
        byte[] changed = whole.clone();
        changed[random.nextInt(changed.length)] = (byte) random.nextInt();
        seeds.add(changed);
      }
    }
    return seeds.stream();
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "45s")
  void anyBytesAreRefusedOrAreAMessageThatSurvivesAnotherTrip(byte[] bytes) throws IOException {
    Message message;
    try {
      message = MESSAGES.decode(bytes);
    } catch (MalformedException refused) {
      assertThat(refused.getMessage()).isNotBlank();
      return;
    }
    assertThat(MESSAGES.decode(MESSAGES.encode(message))).isEqualTo(message);
  }
}
