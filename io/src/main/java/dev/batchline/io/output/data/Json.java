package dev.batchline.io.output.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.batchline.io.notation.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** Streams one JSON object on one line. It is ASCII, so that no name can act on a terminal. */
public final class Json {
  static final int FORMAT_VERSION = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  private Json() {}

  /** Opens the object, to be closed by {@link #end}. */
  public static JsonGenerator begin(OutputStream out) throws IOException {
    JsonGenerator json = FACTORY.createGenerator(out);
    json.writeStartObject();
    json.writeNumberField("formatVersion", FORMAT_VERSION);
    return json;
  }

  public static void end(JsonGenerator json) throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
  }

  public static void date(JsonGenerator json, String field, LocalDateTime moment)
      throws IOException {
    json.writeStringField(field, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment));
  }

  public static void number(JsonGenerator json, String field, @Nullable BigDecimal value)
      throws IOException {
    json.writeFieldName(field);
    if (value == null) {
      json.writeNull();
    } else if (value.scale() == 0 && value.precision() < 19) {
      json.writeNumber(value.longValue());
    } else {
      json.writeNumber(Numbers.plain(value));
    }
  }

  public static void strings(JsonGenerator json, String field, Iterable<String> values)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }
}
