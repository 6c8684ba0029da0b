package org.armistice.transport;

import org.armistice.collision.Solid;

/**
 * An object that no robot holds.
 *
 * @param moves how often it has been placed, which tells the newer of two reports
 */
public record RestingObject(Solid solid, int moves) {
  public String name() {
    return solid.name();
  }
}
