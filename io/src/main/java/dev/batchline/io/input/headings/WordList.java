package dev.batchline.io.input.headings;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;

/** One list of {@code vocabulary.properties}, which holds the words of every language. */
public final class WordList {
  private static final Map<String, WordList> ALL = load();

  private final Set<String> whole = new HashSet<>();
  private final List<String> endings = new ArrayList<>();
  private final List<String> parts = new ArrayList<>();

  private WordList(String entries) {
    for (String entry : entries.split(" ", -1)) {
      if (entry.endsWith("*")) {
        parts.add(entry.substring(1, entry.length() - 1));
      } else if (entry.startsWith("*")) {
        endings.add(entry.substring(1));
      } else if (!entry.isEmpty()) {
        whole.add(entry);
      }
    }
  }

  private static Map<String, WordList> load() {
    Properties lists = new Properties();
    try (InputStream in = WordList.class.getResourceAsStream("vocabulary.properties")) {
      lists.load(new InputStreamReader(in, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, WordList> all = new HashMap<>();
    for (String name : lists.stringPropertyNames()) {
      all.put(name, new WordList(lists.getProperty(name)));
    }
    return all;
  }

  public static WordList named(String name) {
    return Objects.requireNonNull(ALL.get(name), name);
  }

  /** Returns the whole words of a list, or none if there is no such list. */
  public static Set<String> synonyms(String name) {
    return ALL.containsKey(name) ? named(name).whole : Set.of();
  }

  public boolean has(String word) {
    for (String ending : endings) {
      if (word.endsWith(ending)) {
        return true;
      }
    }
    for (String part : parts) {
      if (word.contains(part)) {
        return true;
      }
    }
    return whole.contains(word);
  }

  public boolean hasAny(List<String> words) {
    for (String word : words) {
      if (has(word)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the words of a text in the spelling of the entries. */
  public static List<String> words(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 0x80) {
        return Header.words(withoutAccents(text));
      }
    }
    return Header.words(text);
  }

  private static String withoutAccents(String text) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == 'º' || c == '°') {
        plain.append("o ");
      } else if (c >= 0xC0 && c < 0x250) {
        plain.append(
            c == 'ß'
                ? "ss"
                : c == 'ł'
                    ? "l"
                    : c == 'ı'
                        ? "i"
                        : Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD)
                            .substring(0, 1));
      } else if (c < 0x300 || c >= 0x370) {
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
