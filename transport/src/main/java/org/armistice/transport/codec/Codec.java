package org.armistice.transport.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import com.fasterxml.jackson.dataformat.cbor.CBORGenerator;
import com.fasterxml.jackson.dataformat.cbor.CBORParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.CRC32C;

/**
 * Turns values into CBOR and back, with every double kept bit for bit. Safe for many threads.
 *
 * <p>A value is made of records, sealed interfaces, enums, lists, sets, maps, {@code Optional},
 * numbers, text, joint vectors and trajectories. It holds no null.
 */
public final class Codec<T> {
  private static final CBORFactory CBOR = new CBORFactory();

  private final Class<T> type;
  private final Form form;
  private final int layout;

  /**
   * Derives the encoding of a type from its declaration.
   *
   * @throws IllegalArgumentException if some part of the type cannot be encoded
   */
  public Codec(Class<T> type) {
    this.type = type;
    form = Forms.formOf(type);
    CRC32C digest = new CRC32C();
    digest.update(form.layout().getBytes(UTF_8));
    layout = (int) digest.getValue();
  }

  /**
   * A digest of the names, order and types of all the fields. Bytes carry no field names, so a
   * reader must compare this with the writer's.
   */
  public int layout() {
    return layout;
  }

  public byte[] encode(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
    try (CBORGenerator out = CBOR.createGenerator(bytes)) {
      form.write(out, value);
    } catch (IOException failure) {
      throw new IllegalArgumentException("cannot encode a " + type.getSimpleName(), failure);
    }
    return bytes.toByteArray();
  }

  /** Reads exactly one value, from bytes that need not be trusted. */
  public T decode(byte[] bytes) throws MalformedException {
    try (CBORParser in = CBOR.createParser(bytes)) {
      T value = type.cast(form.readNext(in));
      if (in.nextToken() != null) {
        throw new MalformedException("more bytes follow the value");
      }
      return value;
    } catch (JacksonException failure) {
      throw new MalformedException(failure.getOriginalMessage());
    } catch (IOException | IllegalArgumentException failure) {
      throw new MalformedException(String.valueOf(failure.getMessage()));
    }
  }
}
