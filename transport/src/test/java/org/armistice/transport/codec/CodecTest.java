package org.armistice.transport.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Message;
import org.junit.jupiter.api.Test;

class CodecTest {
  private static final Codec<Message> MESSAGES = new Codec<>(Message.class);

  record Reading(double value, JointVector joints) {}

  record Renamed(double amount, JointVector joints) {}

  record Ledger(Map<String, Long> counts, Set<String> names, Optional<Boolean> open) {}

  record Tree(List<Tree> branches) {}

  @Test
  void everyKindOfMessageComesBackEqual() throws IOException {
    RandomValues values = new RandomValues(1);
    for (int i = 0; i < 50; i++) {
      for (Class<?> kind : Message.class.getPermittedSubclasses()) {
        Message message = (Message) values.next(kind);
        assertThat(MESSAGES.decode(MESSAGES.encode(message))).isEqualTo(message);
      }
    }
  }

  @Test
  void writesTheBytesThatRfc8949Prescribes() {
    byte[] bytes = MESSAGES.encode(new Message.Acknowledgement(500, true, "ok"));

    // array(2), text(15) "Acknowledgement", array(3), unsigned 500, true, text(2) "ok"
    assertThat(HexFormat.of().formatHex(bytes))
        .isEqualTo("82" + "6f41636b6e6f776c656467656d656e74" + "83" + "1901f4" + "f5" + "626f6b");
  }

  @Test
  void keepsEveryBitOfADouble() throws IOException {
    Codec<Reading> codec = new Codec<>(Reading.class);
    for (long bits : new long[] {0x7ff8000000000123L, 0xfff0000000000000L, 1L << 63, 1}) {
      double value = Double.longBitsToDouble(bits);
      Reading read = codec.decode(codec.encode(new Reading(value, JointVector.of(value))));
      assertThat(Double.doubleToRawLongBits(read.value())).isEqualTo(bits);
      assertThat(Double.doubleToRawLongBits(read.joints().get(0))).isEqualTo(bits);
    }
  }

  @Test
  void keepsTheOrderOfMapsAndSets() throws IOException {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("z", 1L);
    counts.put("a", 2L);
    Ledger ledger = new Ledger(counts, new LinkedHashSet<>(List.of("y", "b")), Optional.of(true));
    Codec<Ledger> codec = new Codec<>(Ledger.class);

    assertThat(codec.decode(codec.encode(ledger))).hasToString(ledger.toString());
  }

  @Test
  void refusesEveryTruncationAndAnyTrailingByte() {
    byte[] whole = MESSAGES.encode(new RandomValues(2).next(Message.Commit.class));
    for (int length = 0; length <= whole.length + 1; length++) {
      byte[] bytes = Arrays.copyOf(whole, length);
      if (length != whole.length) {
        assertThatThrownBy(() -> MESSAGES.decode(bytes)).isInstanceOf(MalformedException.class);
      }
    }
  }

  @Test
  void refusesATrajectoryWhoseTimesFall() {
    Knots falling =
        new Knots(new double[] {1, 0}, JointVector.of(0), JointVector.of(0), new double[1]);
    byte[] bytes = new Codec<>(Knots.class).encode(falling);

    assertThatThrownBy(() -> new Codec<>(Trajectory.class).decode(bytes))
        .isInstanceOf(MalformedException.class)
        .hasMessageContaining("times must rise");
  }

  @Test
  void layoutChangesWithAFieldsName() {
    assertThat(new Codec<>(Reading.class).layout())
        .isEqualTo(new Codec<>(Reading.class).layout())
        .isNotEqualTo(new Codec<>(Renamed.class).layout());
  }

  @Test
  void refusesATypeThatCouldNestWithoutBound() {
    assertThatThrownBy(() -> new Codec<>(Tree.class)).hasMessageContaining("contains itself");
  }
}
