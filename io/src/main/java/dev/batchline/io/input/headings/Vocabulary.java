package dev.batchline.io.input.headings;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;

/** The lists of {@code vocabulary.properties}, which holds the words of every language. */
public final class Vocabulary {
  private static final Map<String, WordList> LISTS = load();

  /** Whole words, the endings of words, and parts that may stand anywhere in one. */
  private record WordList(Set<String> whole, List<String> endings, List<String> parts) {}

  private Vocabulary() {}

  private static Map<String, WordList> load() {
    Properties file = new Properties();
    try (InputStream in = Vocabulary.class.getResourceAsStream("vocabulary.properties")) {
      file.load(new InputStreamReader(in, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, WordList> lists = new HashMap<>();
    for (String name : file.stringPropertyNames()) {
      WordList list = new WordList(new HashSet<>(), new ArrayList<>(), new ArrayList<>());
      for (String entry : file.getProperty(name).split(" ", -1)) {
        if (!entry.isEmpty()) {
          (entry.endsWith("*") ? list.parts : entry.startsWith("*") ? list.endings : list.whole)
              .add(entry.replace("*", ""));
        }
      }
      lists.put(name, list);
    }
    return lists;
  }

  /** Returns the whole words of a list, or none if there is no such list. */
  public static Set<String> synonyms(String list) {
    return LISTS.containsKey(list) ? LISTS.get(list).whole : Set.of();
  }

  public static boolean has(String list, String word) {
    return hasAny(list, List.of(word));
  }

  public static boolean hasAny(String list, List<String> words) {
    WordList known = requireNonNull(LISTS.get(list), list);
    for (String word : words) {
      for (String ending : known.endings) {
        if (word.endsWith(ending)) {
          return true;
        }
      }
      for (String part : known.parts) {
        if (word.contains(part)) {
          return true;
        }
      }
    }
    return !Collections.disjoint(known.whole, words);
  }

  /** Returns a text as one word, in the spelling of the entries. */
  public static String key(String text) {
    return String.join("", words(text));
  }

  /** Returns the words of a text in the spelling of the entries, which have no accents. */
  public static List<String> words(String text) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == 'º' || c == '°') {
        plain.append("o ");
      } else if (c >= 0xC0 && c < 0x250) {
        char base = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD).charAt(0);
        plain.append(c == 'ß' ? "ss" : c == 'ł' ? "l" : c == 'ı' ? "i" : String.valueOf(base));
      } else if (c < 0x300 || c >= 0x370) {
        plain.append(c);
      }
    }
    return Header.words(plain.toString());
  }
}
