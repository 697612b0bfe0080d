package dev.batchline.workbench.work;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.jr.ob.JSON;
import dev.batchline.io.output.format.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON object from the page or from a work file. Absent fields are empty. */
public final class JsonFields {
  /** Files travel as strings, which may be longer than Jackson takes by default. */
  private static final StreamReadConstraints LIMITS =
      StreamReadConstraints.builder().maxStringLength(WorkFile.MAX_BYTES).build();

  private static final JSON READER =
      JSON.builder(JsonFactory.builder().streamReadConstraints(LIMITS).build()).build();

  /** JSON that Batchline would not have written. The message is half a sentence. */
  public static final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Malformed(String problem) {
      super(problem);
    }
  }

  private final Map<?, ?> fields;

  private JsonFields(@Nullable Object json) {
    if (!(json instanceof Map<?, ?> map)) {
      throw new Malformed("a JSON object is missing");
    }
    fields = map;
  }

  public static JsonFields parse(byte[] json) {
    try {
      return new JsonFields(READER.anyFrom(json));
    } catch (IOException e) {
      throw new Malformed("it is not JSON");
    }
  }

  public boolean has(String field) {
    return fields.get(field) != null;
  }

  public String text(String field) {
    return has(field) ? asText(field, fields.get(field)) : "";
  }

  private static String asText(String field, @Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    throw new Malformed("'" + field + "' is not text");
  }

  public byte[] bytes(String field) {
    try {
      return Base64.getDecoder().decode(text(field));
    } catch (IllegalArgumentException e) {
      throw new Malformed("'" + field + "' is not Base64");
    }
  }

  /** Reads an exact number, which is kept as text. */
  public BigDecimal decimal(String field) {
    if (!text(field).matches("-?\\d{1,20}(\\.\\d{1,6})?")) {
      throw new Malformed("'" + field + "' is not a time");
    }
    return new BigDecimal(text(field));
  }

  public int number(String field, int least, int most) {
    if (fields.get(field) instanceof Integer number && number >= least && number <= most) {
      return number;
    }
    throw new Malformed("'" + field + "' is not a whole number from " + least + " to " + most);
  }

  public <E extends Enum<E>> E choice(String field, E[] choices) {
    return Stream.of(choices)
        .filter(choice -> Words.of(choice).equals(text(field)))
        .findAny()
        .orElseThrow(() -> new Malformed("'" + field + "' has no known value"));
  }

  public JsonFields object(String field) {
    return new JsonFields(has(field) ? fields.get(field) : Map.of());
  }

  public <T> List<T> list(String field, Function<JsonFields, T> read) {
    return items(field).stream().map(JsonFields::new).map(read).toList();
  }

  public List<String> texts(String field) {
    return items(field).stream().map(item -> asText(field, item)).toList();
  }

  /** Reads each field in one way, such as {@link #text}. */
  public <T> Map<String, T> each(BiFunction<JsonFields, String, T> read) {
    Map<String, T> all = new LinkedHashMap<>();
    fields.keySet().forEach(key -> all.put(key.toString(), read.apply(this, key.toString())));
    return all;
  }

  private List<?> items(String field) {
    if (fields.get(field) instanceof List<?> items) {
      return items;
    } else if (has(field)) {
      throw new Malformed("'" + field + "' is not a list");
    }
    return List.of();
  }
}
