package org.armistice.benchmarks;

import java.util.List;
import java.util.Optional;

/**
 * What follows a benchmark's name on the command line.
 *
 * @param words {@code --quick}, and options of the benchmark's own
 */
public record Options(List<String> words) {

  /** Whether the benchmark must end within 45 s. */
  public boolean quick() {
    return words.contains("--quick");
  }

  /** The word after an option such as {@code --export}. */
  public Optional<String> value(String option) {
    return words.stream().dropWhile(word -> !word.equals(option)).skip(1).findFirst();
  }
}
