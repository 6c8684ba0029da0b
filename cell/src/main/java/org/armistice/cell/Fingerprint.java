package org.armistice.cell;

import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armistice.kinematics.JointVector;

/**
 * A digest of a cell's values. It walks the records, so a new setting is covered without a change
 * here.
 */
final class Fingerprint {
  private static final int BYTES = 16;

  /**
   * Numbers count to nine decimals, so that the last bit of a sine or a unit makes no difference.
   */
  private static final double RESOLUTION = 1e-9;

  private final MessageDigest digest;
  private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES);
  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

  private Fingerprint() throws NoSuchAlgorithmException {
    digest = MessageDigest.getInstance("SHA-256");
  }

  static String of(Cell cell) {
    try {
      Fingerprint fingerprint = new Fingerprint();
      fingerprint.add(cell);
      return HexFormat.of().formatHex(fingerprint.digest.digest(), 0, BYTES);
    } catch (NoSuchAlgorithmException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot digest the cell", e);
    }
  }

  private void add(Object value) throws ReflectiveOperationException {
    if (value instanceof Number n) {
      // Adding zero turns -0.0 into 0.0.
      digest.update(number.putDouble(0, Math.rint(n.doubleValue() / RESOLUTION) + 0.0).array());
    } else if (value instanceof String || value instanceof Boolean || value instanceof Enum<?>) {
      add(value.toString().length());
      digest.update(value.toString().getBytes(StandardCharsets.UTF_8));
    } else if (value instanceof List<?> list) {
      add(list.size());
      for (Object item : list) {
        add(item);
      }
    } else if (value instanceof JointVector vector) {
      add(Arrays.stream(vector.toArray()).boxed().toList());
    } else if (value instanceof OptionalDouble optional) {
      add(optional.stream().boxed().toList());
    } else if (value instanceof Optional<?> optional) {
      add(optional.stream().toList());
    } else if (value instanceof Record) {
      add(value.getClass().getSimpleName());
      for (RecordComponent part :
          components.computeIfAbsent(value.getClass(), Class::getRecordComponents)) {
        add(part.getAccessor().invoke(value));
      }
    } else {
      throw new IllegalArgumentException("no digest is defined for " + value.getClass());
    }
  }
}
