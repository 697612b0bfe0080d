package dev.batchline.io.output.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import dev.batchline.io.notation.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Streams one JSON object on one line. It is ASCII, so that no name can act on a terminal. */
public final class Json {
  public static final int FORMAT_VERSION = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  /** The value of an object, which puts its fields when its turn comes. */
  private record Fields(Runnable putAll) {}

  private final JsonGenerator out;

  private Json(JsonGenerator out) {
    this.out = out;
  }

  /** Writes the object whose fields are put, after the format's version. */
  public static void writeResult(OutputStream out, Consumer<Json> fields) throws IOException {
    write(out, json -> fields.accept(json.put("formatVersion", FORMAT_VERSION)));
  }

  public static byte[] bytes(Consumer<Json> fields) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(bytes, fields);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(OutputStream out, Consumer<Json> fields) throws IOException {
    Json json = new Json(FACTORY.createGenerator(out));
    json.value(new Fields(() -> fields.accept(json)));
    json.out.writeRaw('\n');
    json.out.close();
  }

  /**
   * Puts a text, number, constant or date, or a list, map or record of those. An empty {@link
   * Optional} leaves the field out.
   */
  public Json put(String name, @Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.isEmpty() ? this : put(name, optional.get());
    }
    try {
      out.writeFieldName(name);
      value(value);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Json putIf(boolean wanted, String name, @Nullable Object value) {
    return wanted ? put(name, value) : this;
  }

  /** Puts an object about an item, unless that is null. */
  public <T> Json object(String name, @Nullable T item, Consumer<T> fields) {
    return item == null ? this : put(name, new Fields(() -> fields.accept(item)));
  }

  /** Like {@link #object}, but puts null for null. */
  public <T> Json objectOrNull(String name, @Nullable T item, Consumer<T> fields) {
    return item == null ? put(name, null) : object(name, item, fields);
  }

  /** Puts a list with an object about each item. */
  public <T> Json objects(String name, List<T> items, Consumer<T> fields) {
    return put(name, Lists.map(items, item -> new Fields(() -> fields.accept(item))));
  }

  private void value(@Nullable Object value) throws IOException {
    if (value == null) {
      out.writeNull();
    } else if (value instanceof String text) {
      out.writeString(text);
    } else if (value instanceof Number number) {
      number(number);
    } else if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else if (value instanceof Fields fields) {
      out.writeStartObject();
      fields.putAll.run();
      out.writeEndObject();
    } else if (value instanceof Map<?, ?> map) {
      value(new Fields(() -> map.forEach((name, item) -> put(name.toString(), item))));
    } else if (value instanceof Iterable<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        value(item);
      }
      out.writeEndArray();
    } else if (value instanceof Enum<?> constant) {
      out.writeString(Words.of(constant));
    } else if (value instanceof LocalDateTime moment) {
      out.writeString(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment));
    } else {
      JSON.std.write(value, out);
    }
  }

  private void number(Number number) throws IOException {
    if (number instanceof BigDecimal exact && (exact.scale() != 0 || exact.precision() > 18)) {
      out.writeNumber(Numbers.plain(exact));
    } else if (number instanceof Double real && real.isInfinite()) {
      // JSON has no infinity, so null stands for it.
      out.writeNull();
    } else if (number instanceof Double real && real != (double) real.longValue()) {
      out.writeNumber(real.doubleValue());
    } else {
      out.writeNumber(number.longValue());
    }
  }
}
