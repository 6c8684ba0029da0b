package org.armistice.drivers.ur;

import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;

/** The fields of an RTDE data packet, with the types that the controller must confirm. */
record Recipe(List<String> names, List<String> types) {
  static final Recipe EMPTY = new Recipe(List.of(), List.of());

  Recipe with(String name, String type) {
    return new Recipe(
        Stream.concat(names.stream(), Stream.of(name)).toList(),
        Stream.concat(types.stream(), Stream.of(type)).toList());
  }

  /** With registers of one kind, from number 0 on. */
  Recipe withRegisters(String stem, int count, String type) {
    Recipe longer = this;
    for (int i = 0; i < count; i++) {
      longer = longer.with(stem + i, type);
    }
    return longer;
  }

  /** Reads the controller's answer to this recipe, and returns the number that it was given. */
  byte confirm(ByteBuffer answer) throws ProtocolException {
    byte id = answer.get();
    List<String> got = Rtde.words(answer);
    for (int i = 0; i < names.size(); i++) {
      String type = i < got.size() ? got.get(i) : "";
      if (type.equals("IN_USE")) {
        throw new ProtocolException(
            "another client holds "
                + names.get(i)
                + ". End it, and turn EtherNet/IP and PROFINET off");
      } else if (!type.equals(types.get(i))) {
        throw new ProtocolException(
            "the controller has no "
                + types.get(i)
                + " "
                + names.get(i)
                + ". It needs software 3.10 or 5.4, or later");
      }
    }
    return id;
  }
}
