package org.armistice.app;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.LayoutBase;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.armistice.transport.tcp.Identity;
import org.armistice.transport.tcp.Role;
import org.slf4j.event.KeyValuePair;

/** A line of the log for machines: one flat JSON object, with each key-value pair as a field. */
final class JsonLayout extends LayoutBase<ILoggingEvent> {
  private static final int VERSION = 1;

  private final JsonFactory json = new JsonFactory();
  private final Identity daemon;

  JsonLayout(Identity daemon) {
    this.daemon = daemon;
  }

  @Override
  public String doLayout(ILoggingEvent event) {
    StringWriter line = new StringWriter();
    try (JsonGenerator out = json.createGenerator(line)) {
      out.writeStartObject();
      for (Map.Entry<String, Object> field : fields(event).entrySet()) {
        Object value = field.getValue();
        boolean plain = value instanceof Number || value instanceof Boolean;
        out.writeObjectField(field.getKey(), plain ? value : value.toString());
      }
      out.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return line + "\n";
  }

  private Map<String, Object> fields(ILoggingEvent event) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("version", VERSION);
    fields.put("timestamp", event.getInstant());
    fields.put("level", event.getLevel());
    fields.put("daemon", daemon.fileName());
    if (daemon.role() == Role.AGENT) {
      fields.put("robot", daemon.name());
    }
    if (event.getKeyValuePairs() != null) {
      for (KeyValuePair pair : event.getKeyValuePairs()) {
        fields.putIfAbsent(pair.key, Objects.requireNonNullElse(pair.value, ""));
      }
    }
    fields.put("message", event.getFormattedMessage());
    if (event.getThrowableProxy() != null) {
      fields.put("error", ThrowableProxyUtil.asString(event.getThrowableProxy()));
    }
    return fields;
  }
}
