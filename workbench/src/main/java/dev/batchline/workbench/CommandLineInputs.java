package dev.batchline.workbench;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.workbench.session.NamedFile;
import dev.batchline.workbench.session.Session;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Starts a session from the files and options of the command line. */
final class CommandLineInputs {
  private CommandLineInputs() {}

  static Session session(Arguments args, Objectives objectives, InputStream stdin) {
    if (args.files().size() > 1) {
      throw new InputException(
          "'serve' takes one file, but there is also '"
              + args.files().get(1)
              + "'; remove it, or put quotes around a value with spaces.");
    }
    Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
    Map<String, byte[]> tables = new HashMap<>();
    args.values()
        .forEach(
            (flag, values) -> {
              if (flag.namesTable(values.get(0))) {
                options.put(flag, List.of(addTable(flag, values.get(0), stdin, tables)));
              } else if (flag.belongsInShopFile()
                  || flag == Flag.FORCE_CUT
                  || flag == Flag.FORBID_CUT) {
                options.put(flag, values);
              }
            });
    NamedFile orders = args.files().isEmpty() ? null : read(args.files().get(0), stdin);
    return new Session(objectives, orders, options, tables);
  }

  /** Loads the table FILE or FILE#Sheet, and returns its name in the session. */
  private static String addTable(
      Flag flag, String value, InputStream stdin, Map<String, byte[]> tables) {
    int sheet =
        new File(value).exists() || !value.contains("#") ? value.length() : value.lastIndexOf('#');
    return PageRequest.addTable(flag, read(value.substring(0, sheet), stdin), tables)
        + value.substring(sheet);
  }

  private static NamedFile read(String path, InputStream stdin) {
    try {
      if (path.equals("-")) {
        return NamedFile.read("orders.csv", stdin);
      }
      try (InputStream in = new FileInputStream(path)) {
        return NamedFile.read(path, in);
      }
    } catch (NamedFile.TooLarge e) {
      throw new InputException(path + ": " + e.getMessage());
    } catch (IOException e) {
      throw new InputException(
          path + ": The file cannot be opened; check the name and the folder.");
    }
  }
}
