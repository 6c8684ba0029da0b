package org.armistice.transport.codec;

import com.fasterxml.jackson.core.JsonToken;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/**
 * Derives a type's form from its declaration, once. No type may contain itself, so the nesting of
 * what is read has a bound, and no class is ever looked up by a name from the wire.
 */
final class Forms {
  /** All codecs share their forms, so that what one has warmed up is warm for the others. */
  private static final Forms SHARED = new Forms();

  private final Map<Type, Form> known = new HashMap<>();
  private final Set<Type> underWay = new HashSet<>();

  private Forms() {
    know(PlainForms.BOOLEAN, boolean.class, Boolean.class);
    know(PlainForms.INT, int.class, Integer.class);
    know(PlainForms.LONG, long.class, Long.class);
    know(PlainForms.DOUBLE, double.class, Double.class);
    know(PlainForms.TEXT, String.class);
    know(PlainForms.BYTES, byte[].class);
    know(PlainForms.DOUBLES, double[].class);
    know(
        PlainForms.DOUBLES.as(
            JointVector.class, JointVector::toArray, values -> JointVector.of((double[]) values)),
        JointVector.class);
    know(
        of(Knots.class).as(Trajectory.class, Knots::of, knots -> ((Knots) knots).trajectory()),
        Trajectory.class);
  }

  private void know(Form form, Type... types) {
    for (Type type : types) {
      known.put(type, form);
    }
  }

  static synchronized Form formOf(Type type) {
    SHARED.underWay.clear();
    return SHARED.of(type);
  }

  private Form of(Type type) {
    Form form = known.get(type);
    if (form == null) {
      if (!underWay.add(type)) {
        throw new IllegalArgumentException(type + " contains itself, and cannot be encoded");
      }
      form = derive(type);
      known.put(type, form);
    }
    return form;
  }

  private Form derive(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type container = generic.getRawType();
      Type[] parts = generic.getActualTypeArguments();
      if (container.equals(List.class)) {
        return ContainerForms.list(of(parts[0]));
      } else if (container.equals(Set.class)) {
        return ContainerForms.set(of(parts[0]));
      } else if (container.equals(Optional.class)) {
        return ContainerForms.optional(of(parts[0]));
      } else if (container.equals(Map.class)) {
        return ContainerForms.map(of(parts[0]), of(parts[1]));
      }
    } else if (type instanceof Class<?> plain) {
      if (plain.isRecord()) {
        return ofRecord(plain);
      } else if (plain.isEnum()) {
        return ofEnum(plain);
      } else if (plain.isSealed()) {
        return ofSealed(plain);
      }
    }
    throw new IllegalArgumentException(type + " cannot be encoded");
  }

  /** An array of the components. The record's own constructor checks what is read. */
  private Form ofRecord(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Form[] forms = new Form[components.length];
    Method[] accessors = new Method[components.length];
    StringJoiner layout = new StringJoiner(",", "(", ")");
    for (int i = 0; i < components.length; i++) {
      forms[i] = of(components[i].getGenericType());
      accessors[i] = components[i].getAccessor();
      accessors[i].setAccessible(true);
      layout.add(components[i].getName() + ":" + forms[i].layout());
    }
    Constructor<?> constructor = canonicalConstructor(type);
    return new Form(
        layout.toString(),
        (out, value) -> {
          out.writeStartArray(value, forms.length);
          for (int i = 0; i < forms.length; i++) {
            forms[i].write(out, component(value, accessors[i]));
          }
          out.writeEndArray();
        },
        in -> {
          Form.at(in, JsonToken.START_ARRAY);
          Object[] values = new Object[forms.length];
          for (int i = 0; i < forms.length; i++) {
            values[i] = forms[i].readNext(in);
          }
          Form.endArray(in);
          return construct(constructor, values);
        });
  }

  /** The constant's name. */
  private static Form ofEnum(Class<?> type) {
    Map<String, Object> constants = new TreeMap<>();
    for (Object constant : type.getEnumConstants()) {
      constants.put(((Enum<?>) constant).name(), constant);
    }
    return new Form(
        String.join("|", constants.keySet()),
        (out, value) -> out.writeString(((Enum<?>) value).name()),
        in -> choose(constants, PlainForms.TEXT.readHere(in), type));
  }

  /** An array of the alternative's name and its value. */
  private Form ofSealed(Class<?> type) {
    Map<String, Form> byName = new TreeMap<>();
    Class<?>[] alternatives = type.getPermittedSubclasses();
    for (Class<?> alternative : alternatives) {
      byName.put(alternative.getSimpleName(), of(alternative));
    }
    StringJoiner layout = new StringJoiner("|", "<", ">");
    byName.forEach((name, form) -> layout.add(name + form.layout()));
    return new Form(
        layout.toString(),
        (out, value) -> {
          String name = alternativeOf(value, alternatives).getSimpleName();
          out.writeStartArray(value, 2);
          out.writeString(name);
          choose(byName, name, type).write(out, value);
          out.writeEndArray();
        },
        in -> {
          Object name = PlainForms.TEXT.readNext(Form.at(in, JsonToken.START_ARRAY));
          Object value = choose(byName, name, type).readNext(in);
          Form.endArray(in);
          return value;
        });
  }

  private static Class<?> alternativeOf(Object value, Class<?>[] alternatives) {
    for (Class<?> alternative : alternatives) {
      if (alternative.isInstance(value)) {
        return alternative;
      }
    }
    throw new IllegalArgumentException(value.getClass() + " is not a permitted type");
  }

  private static <T> T choose(Map<String, T> choices, Object name, Class<?> type)
      throws MalformedException {
    T choice = choices.get((String) name);
    if (choice == null) {
      throw new MalformedException("an unknown kind of " + type.getSimpleName());
    }
    return choice;
  }

  private static Constructor<?> canonicalConstructor(Class<?> type) {
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor;
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError("a record without its constructor", impossible);
    }
  }

  private static Object component(Object record, Method accessor) {
    try {
      return accessor.invoke(record);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("cannot call " + accessor, failure);
    }
  }

  private static Object construct(Constructor<?> constructor, Object[] values)
      throws MalformedException {
    try {
      return constructor.newInstance(values);
    } catch (InvocationTargetException refusal) {
      throw new MalformedException(String.valueOf(refusal.getTargetException().getMessage()));
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("cannot call " + constructor, failure);
    }
  }
}
