package org.armistice.drivers.ur;

import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps an RTDE connection to a controller up, with its state coming at the controller's rate. */
final class RtdeClient {
  private static final Logger LOG = LoggerFactory.getLogger(RtdeClient.class);
  private static final double REDIAL = 0.5;
  private static final double TIMEOUT = 2;
  private static final int FIRST_E_SERIES = 5;

  private final String address;
  private final Line.Dialer dialer;
  private final List<Recipe> inputs;
  private final List<Byte> inputIds = new ArrayList<>();
  private @Nullable Line line;
  private @Nullable Rtde packets;
  private byte outputId;
  private boolean streaming;
  private double deadline = Double.NEGATIVE_INFINITY;
  private String failure = "it does not answer";

  RtdeClient(String address, Line.Dialer dialer, List<Recipe> inputs) {
    this.address = address;
    this.dialer = dialer;
    this.inputs = inputs;
  }

  boolean isStreaming() {
    return streaming;
  }

  /** Why there is no state. */
  String failure() {
    return "no state comes from " + address + ": " + failure;
  }

  /** The states that have arrived, oldest first. */
  List<UrState> poll(double now) {
    List<UrState> states = new ArrayList<>();
    try {
      if (line == null && now >= deadline) {
        deadline = now + TIMEOUT;
        line = dialer.dial(Line.Port.RTDE);
      }
      if (line != null && packets == null && line.isUp()) {
        packets = new Rtde(line);
        packets.send(Rtde.PROTOCOL_VERSION, out -> out.putChar((char) Rtde.PROTOCOL));
      }
      Rtde open = packets;
      if (open != null) {
        open.read((type, body) -> receive(open, type, body, states));
      }
      deadline = states.isEmpty() ? deadline : now + TIMEOUT;
      if (line != null && now > deadline) {
        throw new IOException("it does not answer");
      }
    } catch (IOException broken) {
      drop(broken);
      deadline = now + REDIAL;
    }
    return states;
  }

  /** Each answer of the handshake is followed by the next request. */
  private void receive(Rtde open, char type, ByteBuffer body, List<UrState> states)
      throws IOException {
    switch (type) {
      case Rtde.PROTOCOL_VERSION -> {
        demand(body.get() == 1, "it does not speak version 2 of RTDE");
        open.send(Rtde.CONTROLLER_VERSION, out -> {});
      }
      case Rtde.CONTROLLER_VERSION -> {
        int major = body.getInt();
        LOG.debug("the controller at {} has software {}.{}", address, major, body.getInt());
        double rate = major >= FIRST_E_SERIES ? 500 : 125;
        open.send(
            Rtde.SET_UP_OUTPUTS,
            out -> out.putDouble(rate).put(Rtde.joined(UrState.RECIPE.names())));
      }
      case Rtde.SET_UP_OUTPUTS -> {
        outputId = UrState.RECIPE.confirm(body);
        setUpNext(open);
      }
      case Rtde.SET_UP_INPUTS -> {
        demand(inputIds.size() < inputs.size(), "it confirms inputs that were not asked for");
        inputIds.add(inputs.get(inputIds.size()).confirm(body));
        setUpNext(open);
      }
      case Rtde.START -> {
        demand(body.get() == 1 && inputIds.size() == inputs.size(), "it refuses to start RTDE");
        streaming = true;
        failure = "it does not answer";
      }
      case Rtde.DATA -> {
        demand(streaming && body.get() == outputId, "it sends data that were not asked for");
        states.add(UrState.read(body));
      }
      case Rtde.TEXT -> {
        byte[] text = new byte[Byte.toUnsignedInt(body.get())];
        body.get(text);
        LOG.info(
            "the controller at {} says: {}",
            address,
            new String(text, StandardCharsets.UTF_8).replaceAll("\\p{Cntrl}", " "));
      }
      default -> throw new ProtocolException("this is not RTDE: a packet has type " + (int) type);
    }
  }

  private void setUpNext(Rtde open) throws IOException {
    if (inputIds.size() < inputs.size()) {
      open.send(
          Rtde.SET_UP_INPUTS, out -> out.put(Rtde.joined(inputs.get(inputIds.size()).names())));
    } else {
      open.send(Rtde.START, out -> {});
    }
  }

  private static void demand(boolean condition, String otherwise) throws ProtocolException {
    if (!condition) {
      throw new ProtocolException(otherwise);
    }
  }

  /** Sends the values of an input recipe, if the connection is up. */
  void send(int recipe, Consumer<ByteBuffer> values) {
    try {
      if (streaming && packets != null) {
        packets.send(Rtde.DATA, out -> values.accept(out.put(inputIds.get(recipe))));
      }
    } catch (IOException broken) {
      drop(broken);
    }
  }

  private void drop(IOException cause) {
    failure = Objects.requireNonNullElse(cause.getMessage(), "the connection is broken");
    close();
  }

  void close() {
    if (line != null) {
      line.close();
    }
    line = null;
    packets = null;
    streaming = false;
    inputIds.clear();
  }
}
