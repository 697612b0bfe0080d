package dev.batchline.io.input.headings;

import java.text.Normalizer;
import java.util.List;

/**
 * Words in lower case and without accents, parted by spaces. They stay in one string, since
 * building sets would slow the start of every run.
 *
 * <p>An entry {@code *zeit} matches every word that ends so, and {@code *时间*} every word that holds
 * it: German joins its words, and Chinese and Japanese do not part them.
 */
final class WordList {
  private final String entries;

  WordList(String entries) {
    this.entries = " " + entries + " ";
  }

  boolean has(String word) {
    if (!word.isEmpty() && entries.contains(" " + word + " ")) {
      return true;
    }
    for (int star = entries.indexOf(" *"); star >= 0; star = entries.indexOf(" *", star + 1)) {
      String part = entries.substring(star + 2, entries.indexOf(' ', star + 1));
      if (part.endsWith("*")
          ? word.contains(part.substring(0, part.length() - 1))
          : word.endsWith(part)) {
        return true;
      }
    }
    return false;
  }

  boolean hasAny(List<String> words) {
    for (String word : words) {
      if (has(word)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the words of a text in the spelling of the entries. */
  static List<String> words(String text) {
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
