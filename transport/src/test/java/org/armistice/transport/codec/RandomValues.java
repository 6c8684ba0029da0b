package org.armistice.transport.codec;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/** Draws values of any message type, so that the tests follow the records as they change. */
public final class RandomValues {
  private static final double[] AWKWARD = {
    Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0, Double.MIN_VALUE, 1
  };

  private final SplittableRandom random;

  public RandomValues(long seed) {
    random = new SplittableRandom(seed);
  }

  public <T> T next(Class<T> type) {
    return type.cast(draw(type));
  }

  private Object draw(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type element = generic.getActualTypeArguments()[0];
      if (generic.getRawType().equals(Optional.class)) {
        return random.nextBoolean() ? Optional.of(draw(element)) : Optional.empty();
      } else if (generic.getRawType().equals(Map.class)) {
        return Map.of(draw(element), draw(generic.getActualTypeArguments()[1]));
      }
      return Stream.generate(() -> draw(element)).limit(random.nextInt(1, 3)).toList();
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isRecord()) {
      return record(plain);
    } else if (plain.isEnum()) {
      return oneOf(plain.getEnumConstants());
    } else if (plain.isSealed()) {
      return draw(oneOf(plain.getPermittedSubclasses()));
    }
    return switch (plain.getSimpleName()) {
      case "boolean" -> random.nextBoolean();
      case "int", "Integer" -> random.nextInt() >> random.nextInt(32);
      case "long" -> random.nextLong() >> random.nextInt(64);
      case "double", "Double" ->
          random.nextInt(4) == 0 ? AWKWARD[random.nextInt(AWKWARD.length)] : random.nextGaussian();
      case "String" -> "é" + random.nextInt(1000);
      case "byte[]" -> new byte[] {(byte) random.nextInt(), 0};
      case "JointVector" -> joints();
      case "Trajectory" ->
          Trajectory.uniform(
              random.nextDouble(100),
              0.1,
              joints(),
              joints(),
              random.doubles(6L * random.nextInt(4), -3, 3).toArray());
      default -> throw new IllegalArgumentException("cannot draw a " + type);
    };
  }

  private JointVector joints() {
    return JointVector.of(random.doubles(6, -3, 3).toArray());
  }

  private <T> T oneOf(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Object record(Class<?> type) {
    RecordComponent[] parts = type.getRecordComponents();
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
      return constructor.newInstance(
          Stream.of(parts).map(part -> draw(part.getGenericType())).toArray());
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("cannot build a " + type, failure);
    }
  }
}
