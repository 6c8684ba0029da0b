package org.armistice.transport.codec;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.cbor.CBORGenerator;
import com.fasterxml.jackson.dataformat.cbor.CBORParser;
import java.io.IOException;
import java.util.function.Function;

/**
 * How the values of one Java type are laid out in CBOR.
 *
 * @param layout a description that changes whenever the bytes would
 */
record Form(String layout, Encoder encoder, Decoder decoder) {

  /** Writes one value. */
  @FunctionalInterface
  interface Encoder {
    void write(CBORGenerator out, Object value) throws IOException;
  }

  /** Reads the value whose first token the parser is on, and stops on its last token. */
  @FunctionalInterface
  interface Decoder {
    Object read(CBORParser in) throws IOException;
  }

  void write(CBORGenerator out, Object value) throws IOException {
    encoder.write(out, value);
  }

  Object readHere(CBORParser in) throws IOException {
    return decoder.read(in);
  }

  Object readNext(CBORParser in) throws IOException {
    in.nextToken();
    return decoder.read(in);
  }

  /** The form of a type that stands for this one, and converts to and from it without loss. */
  <T> Form as(Class<T> type, Function<T, Object> toThis, Function<Object, T> fromThis) {
    return new Form(
        layout,
        (out, value) -> write(out, toThis.apply(type.cast(value))),
        in -> fromThis.apply(readHere(in)));
  }

  /** Returns the parser, if it is on such a token. */
  static CBORParser at(CBORParser in, JsonToken token) throws MalformedException {
    if (in.currentToken() != token) {
      throw new MalformedException("expected " + token + " but found " + in.currentToken());
    }
    return in;
  }

  static void endArray(CBORParser in) throws IOException {
    in.nextToken();
    at(in, JsonToken.END_ARRAY);
  }
}
