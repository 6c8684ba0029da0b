package org.armistice.app;

import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.helper.CompressionMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Rotates a log: {@code FILE} becomes {@code FILE.1}, that becomes {@code FILE.2}, and the oldest
 * goes. Logback's own policy reads the path as a pattern, and trips over a % or a bracket in it.
 */
final class NumberedFiles extends RollingPolicyBase {
  private static final int KEPT = 4;

  private final Path file;

  NumberedFiles(Path file) {
    this.file = file;
    compressionMode = CompressionMode.NONE;
  }

  @Override
  public void rollover() {
    try {
      for (int age = KEPT - 1; age >= 0; age--) {
        if (Files.exists(aged(age))) {
          Files.move(aged(age), aged(age + 1), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    } catch (IOException failure) {
      throw new RolloverFailure("cannot rotate " + file, failure);
    }
  }

  @Override
  public String getActiveFileName() {
    return file.toString();
  }

  private Path aged(int age) {
    return age == 0 ? file : file.resolveSibling(file.getFileName() + "." + age);
  }
}
