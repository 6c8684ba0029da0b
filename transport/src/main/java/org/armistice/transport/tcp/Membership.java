package org.armistice.transport.tcp;

import java.io.IOException;
import java.util.Optional;

/**
 * A daemon's place in a cell.
 *
 * @param cell the cell's fingerprint
 * @param credential with one, every connection has TLS; without, only loopback is allowed
 */
public record Membership(Identity identity, String cell, Optional<Credential> credential) {

  /** Throws, with a message for the operator, if the daemon may not use this address. */
  public void checkAllowed(Endpoint address) throws IOException {
    if (credential.isEmpty() && !address.isLoopback()) {
      throw new IOException(
          address
              + " is not on loopback, so it needs TLS. Create credentials with \"armistice"
              + " credentials\", and give this daemon its own with --credential.");
    }
  }
}
