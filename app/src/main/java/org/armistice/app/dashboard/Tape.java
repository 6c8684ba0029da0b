package org.armistice.app.dashboard;

/**
 * Takes a recording as it is made: whole lines of JSON.
 *
 * <p>A recording is a row of chapters, each of which begins with all that a reader needs. So a tape
 * stays bounded by dropping its oldest chapters.
 */
@FunctionalInterface
interface Tape {
  /** Takes more lines, and may keep the array. */
  void append(byte[] lines, boolean beginsChapter);
}
