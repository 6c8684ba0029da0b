package org.armistice.benchmarks;

import java.io.IOException;
import java.util.Map;

/** One measurement that {@code benchmarks/run} can start. {@link Main} lists them by name. */
public interface Benchmark {
  /** Prints a {@link Table}, and returns the figures for the closing line of JSON. */
  Map<String, Object> run(Options options) throws IOException, InterruptedException;
}
