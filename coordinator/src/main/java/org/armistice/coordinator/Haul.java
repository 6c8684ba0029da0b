package org.armistice.coordinator;

import org.armistice.cell.Job;
import org.armistice.collision.Solid;

/** A job that could begin now, with its object as that lies. */
record Haul(long number, Job job, Solid from) {
  Solid to() {
    return job.placed(from);
  }
}
