package org.armistice.cell;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;

/** The JSON Schema of the cell file, for editors. It comes from the keys that the loader reads. */
public final class CellSchema {
  private CellSchema() {}

  public static String json() {
    Form<Fields> form =
        CellKeys.FORM
            .stating("$schema", "http://json-schema.org/draft-07/schema#")
            .stating("title", "Armistice cell file, version 1");
    try {
      return new ObjectMapper()
              .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
              .writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter(" ", "\n")))
              .writeValueAsString(form.schema())
          + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("a form's schema is not JSON", e);
    }
  }
}
