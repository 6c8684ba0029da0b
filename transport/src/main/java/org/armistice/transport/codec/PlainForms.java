package org.armistice.transport.codec;

import static com.fasterxml.jackson.core.JsonToken.VALUE_NUMBER_FLOAT;
import static com.fasterxml.jackson.core.JsonToken.VALUE_NUMBER_INT;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.cbor.CBORParser;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The forms of numbers, text and flat arrays. Doubles keep all 64 bits. */
final class PlainForms {
  static final Form BOOLEAN =
      new Form(
          "boolean", (out, value) -> out.writeBoolean((Boolean) value), in -> in.getBooleanValue());

  static final Form INT =
      new Form(
          "int",
          (out, value) -> out.writeNumber((Integer) value),
          in -> Form.at(in, VALUE_NUMBER_INT).getIntValue());

  static final Form LONG =
      new Form(
          "long",
          (out, value) -> out.writeNumber((Long) value),
          in -> Form.at(in, VALUE_NUMBER_INT).getLongValue());

  static final Form DOUBLE =
      new Form("double", (out, value) -> out.writeNumber((Double) value), PlainForms::readDouble);

  static final Form TEXT =
      new Form(
          "text",
          (out, value) -> out.writeString((String) value),
          in -> Form.at(in, JsonToken.VALUE_STRING).getText());

  static final Form BYTES =
      new Form(
          "bytes",
          (out, value) -> out.writeBinary((byte[]) value),
          in -> Form.at(in, JsonToken.VALUE_EMBEDDED_OBJECT).getBinaryValue());

  /** A byte string of big-endian doubles. */
  static final Form DOUBLES =
      new Form(
          "doubles",
          (out, value) -> out.writeBinary(pack((double[]) value)),
          in -> unpack((byte[]) BYTES.readHere(in)));

  private PlainForms() {}

  /** CBOR's decimal fractions are refused: converting a huge one would stall the reader. */
  private static double readDouble(CBORParser in) throws IOException {
    if (Form.at(in, VALUE_NUMBER_FLOAT).getNumberType() != CBORParser.NumberType.DOUBLE) {
      throw new MalformedException("expected a 64-bit float");
    }
    return in.getDoubleValue();
  }

  private static byte[] pack(double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
    bytes.asDoubleBuffer().put(values);
    return bytes.array();
  }

  private static double[] unpack(byte[] bytes) throws MalformedException {
    if (bytes.length % Double.BYTES != 0) {
      throw new MalformedException(bytes.length + " bytes are not a whole number of doubles");
    }
    double[] values = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
    return values;
  }
}
