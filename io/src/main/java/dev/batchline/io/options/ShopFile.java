package dev.batchline.io.options;

import dev.batchline.InputException;
import dev.batchline.io.input.file.TextFile;
import dev.batchline.io.output.format.Words;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The file of {@code --shop}: options as lines of {@code name = value}, after one that gives the
 * format's version. A value is the rest of its line, so nothing is quoted or escaped. Every later
 * release reads every version.
 */
public final class ShopFile {
  private static final String VERSION_NAME = "format-version";
  private static final String VERSION = "2";
  private static final int MAX_BYTES = 1 << 20;

  private final String name;
  private final Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
  private boolean versioned;
  private boolean firstVersion;
  private @Nullable Charset encoding;

  private ShopFile(String name) {
    this.name = name;
  }

  /** Returns the command line over the options of its shop file, if it names one. */
  public static Arguments load(Arguments typed, Consumer<String> warnings) {
    String name = typed.text(Flag.SHOP);
    if (name == null) {
      return typed;
    }
    ShopFile shop = new ShopFile(name);
    Arguments merged = typed.over(shop.options(shop.text()));
    if (shop.encoding != null) {
      warnings.accept(
          "--shop %s is read as %s; if names look wrong, save it as UTF-8."
              .formatted(name, shop.encoding));
    }
    return merged;
  }

  /** Returns the options in a shop file's bytes. No file is opened. */
  public static Map<Flag, List<String>> parse(String name, byte[] bytes) {
    ShopFile shop = new ShopFile(name);
    return shop.options(shop.decode(bytes));
  }

  private Map<Flag, List<String>> options(String text) {
    int number = 0;
    for (String line : text.lines().toList()) {
      read(line.strip(), ++number);
    }
    if (!versioned) {
      throw notAShopFile();
    } else if (firstVersion) {
      // Whoever saved it was asked about no unread column.
      values.putIfAbsent(Flag.CARRY_REST, List.of("true"));
    }
    return values;
  }

  /** Names the shop file in an error that is about one of its options. */
  public static InputException placed(InputException error, Arguments typed, Arguments merged) {
    String message = String.valueOf(error.getMessage());
    Flag flag = Flag.named(message.split(" ", 2)[0]);
    return flag == null || typed.has(flag) || !merged.has(flag)
        ? error
        : new InputException("--shop " + typed.text(Flag.SHOP) + ": " + message);
  }

  /** Returns whether a file may be replaced by a shop file, as it is one or is empty. */
  public static boolean isOne(String name) {
    try {
      String text = new ShopFile(name).text();
      return text.isBlank() || text.lines().anyMatch(line -> line.strip().startsWith(VERSION_NAME));
    } catch (InputException e) {
      return false;
    }
  }

  private String text() {
    try (InputStream in = new FileInputStream(name)) {
      return decode(in.readNBytes(MAX_BYTES + 1));
    } catch (IOException e) {
      throw refusal(
          "it cannot be opened; check the name and the folder, or write one with --save-shop");
    }
  }

  private String decode(byte[] bytes) {
    try {
      if (bytes.length > MAX_BYTES) {
        throw refusal("it passes the limit of 1 MB; give the file that --save-shop wrote");
      }
      TextFile text = TextFile.of(new ByteArrayInputStream(bytes), null);
      encoding = text.isUnicode() ? null : text.encoding();
      return IOUtils.toString(text.reader());
    } catch (IOException e) {
      throw refusal("it is no text that can be read; save it as UTF-8");
    }
  }

  private void read(String line, int number) {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    int sign = line.indexOf('=');
    String key = (sign < 0 ? line : line.substring(0, sign)).strip().toLowerCase(Locale.ROOT);
    String value = sign < 0 ? "" : unquoted(line.substring(sign + 1).strip());
    String place = "line " + number + ": ";
    if (!versioned) {
      if (!key.equals(VERSION_NAME)) {
        throw notAShopFile();
      } else if (!value.equals(VERSION) && !value.equals("1")) {
        throw refusal(place + "format version '" + value + "' is not known; use a newer Batchline");
      }
      versioned = true;
      firstVersion = value.equals("1");
      return;
    }
    Flag flag = Flag.spelt(key);
    if (flag == null) {
      throw refusal(
          "%s'%.40s' is no option; write the line like setup = 15, and see 'batchline solve --help'"
              .formatted(place, key));
    } else if (!flag.belongsInShopFile()) {
      throw refusal(
          place + "a shop file cannot hold " + key + "; give " + flag + " on the command line");
    } else if (values.containsKey(flag) && !flag.repeatable) {
      throw refusal(place + key + " is given twice; give it once");
    } else if (flag.label.isEmpty() && !value.matches("(?i)true|false")) {
      throw refusal(place + key + " must be true or false; write " + key + " = true");
    } else if (value.isEmpty()) {
      throw refusal(
          "%s%s has no value; write %s = %s, or delete the line"
              .formatted(place, key, key, flag.label));
    }
    values
        .computeIfAbsent(flag, unused -> new ArrayList<>())
        .add(flag.namesTable(value) ? beside(value) : value);
  }

  /** A table's path is relative to the shop file, so that the two can be moved together. */
  private String beside(String table) {
    String folder = new File(name).getParent();
    return folder == null || new File(table).isAbsolute()
        ? table
        : new File(folder, table).getPath();
  }

  /** Returns a table's path as a shop file in this folder must give it. */
  private static String relative(Flag flag, String table, Path folder) {
    try {
      Path path = Path.of(table);
      if (path.isAbsolute()) {
        return table;
      }
      // Through a link, ".." does not lead back to where the path came from.
      Path parent = Objects.requireNonNull(path.toAbsolutePath().getParent()).toRealPath();
      Path relative = folder.toRealPath().relativize(parent).resolve(path.getFileName());
      String text = relative.toString().replace(File.separatorChar, '/');
      return flag.namesTable(text) ? text : "./" + text;
    } catch (IOException | IllegalArgumentException e) {
      // No relative path leads to another drive.
      return new File(table).getAbsolutePath();
    }
  }

  /** People quote values as they do on the command line. */
  private static String unquoted(String value) {
    return isQuoted(value) ? value.substring(1, value.length() - 1) : value;
  }

  private static boolean isQuoted(String value) {
    return value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
  }

  private InputException notAShopFile() {
    return refusal(
        "it does not begin with %s = %s; add that line, or write the file with --save-shop"
            .formatted(VERSION_NAME, VERSION));
  }

  private InputException refusal(String problem) {
    return new InputException("--shop " + name + ": " + problem + ".");
  }

  /** Returns a shop file that holds these options, with tables' paths relative to any folder. */
  public static String text(Arguments args, @Nullable Path folder) {
    StringBuilder text =
        new StringBuilder(
            """
            # A Batchline shop file. Use it with: batchline solve ORDERS --shop THIS-FILE
            # Each line is an option without its dashes. An option on the command line wins.
            """);
    text.append(VERSION_NAME).append(" = ").append(VERSION).append('\n');
    for (Flag flag : Flag.values()) {
      List<String> given = new ArrayList<>(args.all(flag));
      given.removeIf(value -> value.isBlank() && !flag.label.isEmpty());
      // A start that was kept would make Tuesday's plan begin on Monday.
      if (!flag.belongsInShopFile() || flag == Flag.START || given.isEmpty()) {
        continue;
      }
      text.append("\n# ").append(flag.description).append('\n');
      for (String typed : given) {
        String value =
            folder != null && flag.namesTable(typed) ? relative(flag, typed, folder) : typed;
        // A line break would let a value begin a line of its own. Headings match without theirs.
        String line =
            flag.label.isEmpty() ? "" + args.isOn(flag) : value.replaceAll("\\R", " ").strip();
        text.append(Words.of(flag) + " = " + (isQuoted(line) ? '"' + line + '"' : line) + "\n");
      }
    }
    return text.toString();
  }
}
