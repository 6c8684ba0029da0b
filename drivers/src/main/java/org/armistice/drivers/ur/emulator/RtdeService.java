package org.armistice.drivers.ur.emulator;

import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.armistice.drivers.ur.Line;
import org.armistice.drivers.ur.Rtde;

/** The controller's side of one RTDE connection. */
final class RtdeService {
  private static final int MOST_FIELDS = 256;
  private static final int MOST_RECIPES = 64;
  private static final byte OUTPUT_RECIPE = 1;
  private static final byte INFORMATION = 3;

  private final Line line;
  private final Rtde packets;
  private final Machine machine;
  private final Fields fields;
  private final Predicate<String> inUse;
  private final List<List<Fields.Field>> inputs = new ArrayList<>();
  private List<Fields.Field> outputs = List.of();
  private long cyclesApart = 1;
  private boolean started;

  /** {@code inUse} says whether some connection holds an input. */
  RtdeService(Line line, Machine machine, Fields fields, Predicate<String> inUse) {
    this.line = line;
    this.machine = machine;
    this.fields = fields;
    this.inUse = inUse;
    packets = new Rtde(line);
  }

  boolean holds(String input) {
    return inputs.stream().flatMap(List::stream).anyMatch(field -> field.name().equals(input));
  }

  void read() throws IOException {
    packets.read(this::receive);
  }

  /** Sends the state, if it is due after this cycle. */
  void report() throws IOException {
    if (started && machine.cycles % cyclesApart == 0) {
      packets.send(
          Rtde.DATA,
          out -> {
            out.put(OUTPUT_RECIPE);
            outputs.forEach(field -> field.transfer().accept(out));
          });
    }
  }

  private void receive(char type, ByteBuffer body) throws IOException {
    switch (type) {
      case Rtde.PROTOCOL_VERSION -> answer(type, body.getChar() == Rtde.PROTOCOL);
      case Rtde.CONTROLLER_VERSION -> {
        say("This is Armistice's emulator, and no real controller.");
        boolean eSeries = machine.period < UrEmulator.CB3_PERIOD;
        packets.send(type, out -> out.putInt(eSeries ? 5 : 3).putInt(15).putInt(0).putInt(0));
      }
      case Rtde.SET_UP_OUTPUTS -> {
        cyclesApart = Math.max(1, Math.round(1 / (body.getDouble() * machine.period)));
        outputs = setUp(type, OUTPUT_RECIPE, body, fields::output, name -> false);
      }
      case Rtde.SET_UP_INPUTS -> {
        List<Fields.Field> recipe = setUp(type, inputs.size() + 1, body, fields::input, inUse);
        if (!recipe.isEmpty()) {
          inputs.add(recipe);
        }
      }
      case Rtde.START, Rtde.PAUSE -> {
        started = type == Rtde.START && !outputs.isEmpty();
        answer(type, started || type == Rtde.PAUSE);
      }
      case Rtde.DATA -> {
        int recipe = body.get() - 1;
        if (recipe < 0 || recipe >= inputs.size()) {
          throw new ProtocolException("the data are of no recipe");
        }
        inputs.get(recipe).forEach(field -> field.transfer().accept(body));
      }
      case Rtde.TEXT -> {}
      default -> throw new ProtocolException("a packet has type " + (int) type);
    }
  }

  /** Answers with each field's type. Returns the fields, or none if any is refused. */
  private List<Fields.Field> setUp(
      char type,
      int id,
      ByteBuffer body,
      Function<String, Optional<Fields.Field>> known,
      Predicate<String> taken)
      throws IOException {
    List<String> names = Rtde.words(body);
    if (names.size() > MOST_FIELDS || id > MOST_RECIPES) {
      throw new ProtocolException("too many fields or recipes");
    }
    List<String> types =
        names.stream()
            .map(
                name ->
                    taken.test(name)
                        ? "IN_USE"
                        : known.apply(name).map(Fields.Field::type).orElse("NOT_FOUND"))
            .toList();
    boolean valid = !types.contains("IN_USE") && !types.contains("NOT_FOUND");
    packets.send(type, out -> out.put((byte) (valid ? id : 0)).put(Rtde.joined(types)));
    return valid ? names.stream().map(name -> known.apply(name).orElseThrow()).toList() : List.of();
  }

  private void answer(char type, boolean accepted) throws IOException {
    packets.send(type, out -> out.put((byte) (accepted ? 1 : 0)));
  }

  private void say(String text) throws IOException {
    packets.send(
        Rtde.TEXT,
        out -> {
          for (String part : List.of(text, "emulator")) {
            out.put((byte) part.length()).put(part.getBytes(StandardCharsets.US_ASCII));
          }
          out.put(INFORMATION);
        });
  }

  void close() {
    line.close();
  }
}
