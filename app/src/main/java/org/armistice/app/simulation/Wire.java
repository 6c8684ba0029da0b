package org.armistice.app.simulation;

import java.util.Optional;
import org.armistice.transport.Message;

/**
 * What lies between the simulated daemons, beside the cell's random losses and delays. A test uses
 * it to watch the messages, or to lose or falsify chosen ones.
 */
@FunctionalInterface
public interface Wire {
  /** Passes everything on as it is. */
  Wire FAITHFUL = (sender, addressee, message) -> Optional.of(message);

  /** What goes on its way in place of a message that has just been sent. */
  Optional<Message> carry(String sender, String addressee, Message message);
}
