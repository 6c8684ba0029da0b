package org.armistice.app.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a route answers: a whole body, or a stream of events. */
public sealed interface Response {
  /** A body that is sent as it is. Nobody may change it afterwards. */
  @SuppressWarnings("ArrayRecordComponent") // Responses are never compared.
  record Whole(int status, Map<String, String> headers, byte[] body) implements Response {
    public Whole withHeader(String name, String value) {
      Map<String, String> more = new HashMap<>(headers);
      more.put(name, value);
      return new Whole(status, more, body);
    }
  }

  /** Server-sent events: {@code first}, and then all that the stream has after an id. */
  record Events(EventStream stream, List<Event> first, long after) implements Response {}

  /** One server-sent event, whose data is one line of JSON. */
  record Event(String name, String json) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The value is made of records, maps, lists, arrays and Jackson's nodes. */
    public static Event of(String name, Object value) {
      try {
        return new Event(name, JSON.writeValueAsString(value));
      } catch (JsonProcessingException unwritable) {
        throw new IllegalArgumentException(unwritable);
      }
    }
  }

  static Whole bytes(String contentType, byte[] body) {
    return new Whole(200, Map.of("content-type", contentType), body);
  }

  /** The value is made of records, maps, lists, arrays and Jackson's nodes. */
  static Whole json(int status, Object value) {
    byte[] body = (Event.of("", value).json() + "\n").getBytes(StandardCharsets.UTF_8);
    return new Whole(status, Map.of("content-type", "application/json"), body);
  }
}
