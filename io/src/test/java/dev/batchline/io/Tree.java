package dev.batchline.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON value. Numbers and null keep their spelling, as {@link #text}. */
public record Tree(String text, List<Tree> items, Map<String, Tree> fields) {
  public static Tree of(String json) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      return read(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Tree read(JsonParser parser) throws IOException {
    Tree tree = new Tree(parser.getText(), new ArrayList<>(), new LinkedHashMap<>());
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        tree.items.add(read(parser));
      }
    } else if (parser.currentToken() == JsonToken.START_OBJECT) {
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        tree.fields.put(name, read(parser));
      }
    }
    return tree;
  }

  public Tree get(String field) {
    assertThat(fields).containsKey(field);
    return fields.get(field);
  }

  public String text(String field) {
    return get(field).text;
  }

  public List<String> texts(String array) {
    return get(array).items.stream().map(Tree::text).toList();
  }

  /** Returns one field of each object in an array. */
  public List<String> each(String array, String field) {
    return get(array).items.stream().map(item -> item.text(field)).toList();
  }
}
