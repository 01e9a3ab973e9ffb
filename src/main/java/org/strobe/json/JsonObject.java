package org.strobe.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A JSON object under construction, and the one way to write JSON. Its values are strings, numbers,
 * Booleans, objects, maps and iterables. It is written in ASCII, on one line.
 */
public final class JsonObject {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  private final Map<String, Object> members = new LinkedHashMap<>();

  public JsonObject with(String name, Object value) {
    members.put(name, value);
    return this;
  }

  /** Leaves the member out if there is no value. */
  public JsonObject withOptional(String name, Optional<?> value) {
    value.ifPresent(present -> with(name, present));
    return this;
  }

  /**
   * An array whose elements are made as they are written, so that a long one is never held twice.
   */
  public static <T> Iterable<Object> array(List<T> elements, Function<T, Object> json) {
    return () -> elements.stream().map(json).iterator();
  }

  public String text() {
    StringWriter text = new StringWriter();
    writeTo(text);
    return text.toString();
  }

  public void writeTo(Writer out) {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      write(json, members);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof JsonObject object) {
      write(json, object.members);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        json.writeFieldName(member.getKey().toString());
        write(json, member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> elements) {
      json.writeStartArray();
      for (Object element : elements) {
        write(json, element);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
