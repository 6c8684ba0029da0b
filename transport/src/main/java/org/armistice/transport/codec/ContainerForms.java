package org.armistice.transport.codec;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The forms of lists, sets, maps and optional values: arrays all, which keep their order. */
final class ContainerForms {
  private ContainerForms() {}

  static Form list(Form element) {
    return new Form(
        "[" + element.layout() + "]",
        (out, value) -> {
          List<?> list = (List<?>) value;
          out.writeStartArray(list, list.size());
          for (Object each : list) {
            element.write(out, each);
          }
          out.writeEndArray();
        },
        in -> {
          Form.at(in, JsonToken.START_ARRAY);
          List<Object> list = new ArrayList<>();
          while (in.nextToken() != JsonToken.END_ARRAY) {
            list.add(element.readHere(in));
          }
          return List.copyOf(list);
        });
  }

  static Form set(Form element) {
    return list(element)
        .as(
            Set.class,
            set -> List.copyOf((Set<?>) set),
            list -> Collections.unmodifiableSet(new LinkedHashSet<>((List<?>) list)));
  }

  /** An array of no element or one. */
  static Form optional(Form element) {
    return new Form(
        element.layout() + "?",
        (out, value) -> {
          Optional<?> optional = (Optional<?>) value;
          out.writeStartArray(optional, optional.isPresent() ? 1 : 0);
          if (optional.isPresent()) {
            element.write(out, optional.get());
          }
          out.writeEndArray();
        },
        in -> {
          if (Form.at(in, JsonToken.START_ARRAY).nextToken() == JsonToken.END_ARRAY) {
            return Optional.empty();
          }
          Object value = element.readHere(in);
          Form.endArray(in);
          return Optional.of(value);
        });
  }

  /** An array of keys and values in turn. */
  static Form map(Form key, Form value) {
    return new Form(
        "[" + key.layout() + "=" + value.layout() + "]",
        (out, entries) -> {
          Map<?, ?> map = (Map<?, ?>) entries;
          out.writeStartArray(map, 2 * map.size());
          for (Map.Entry<?, ?> entry : map.entrySet()) {
            key.write(out, entry.getKey());
            value.write(out, entry.getValue());
          }
          out.writeEndArray();
        },
        in -> {
          Form.at(in, JsonToken.START_ARRAY);
          Map<Object, Object> map = new LinkedHashMap<>();
          while (in.nextToken() != JsonToken.END_ARRAY) {
            map.put(key.readHere(in), value.readNext(in));
          }
          return Collections.unmodifiableMap(map);
        });
  }
}
