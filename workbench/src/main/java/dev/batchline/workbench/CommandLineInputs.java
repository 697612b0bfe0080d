package dev.batchline.workbench;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.Order;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.workbench.session.Session;
import dev.batchline.workbench.work.Arrangement;
import dev.batchline.workbench.work.Inputs;
import dev.batchline.workbench.work.LineChoices;
import dev.batchline.workbench.work.NamedFile;
import dev.batchline.workbench.work.Work;
import dev.batchline.workbench.work.WorkFile;
import dev.batchline.workbench.work.WorkStore;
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

  static Session session(
      Arguments args, Objectives objectives, WorkStore store, InputStream stdin) {
    args.checkFileCount();
    Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
    Map<String, byte[]> tables = new HashMap<>();
    for (Flag flag : args.values().keySet()) {
      String value = args.text(flag, "");
      if (flag.namesTable(value)) {
        options.put(flag, List.of(addTable(flag, value, stdin, tables)));
      } else if (Inputs.takes(flag)) {
        options.put(flag, args.all(flag));
      }
    }
    NamedFile file =
        args.files().isEmpty() ? Inputs.NO_ORDERS : read(args.files().get(0), stdin, true);
    String label = args.files().isEmpty() ? "" : "Opened " + file.name;
    if (WorkFile.isOne(file)) {
      if (!options.isEmpty() || args.has(Flag.FORCE_CUT) || args.has(Flag.FORBID_CUT)) {
        throw new InputException(
            file.name + " holds its own shop; leave out the options, and change it under Shop.");
      }
      return new Session(objectives, store, label, WorkFile.read(file));
    }
    LineChoices choices = LineChoices.NONE;
    for (String order : args.all(Flag.FORCE_CUT)) {
      choices = choices.withCut(order, Order.Cut.FORCED);
    }
    for (String order : args.all(Flag.FORBID_CUT)) {
      choices = choices.withCut(order, Order.Cut.FORBIDDEN);
    }
    Work work = new Work(new Inputs(file, options, tables)).with(Arrangement.NONE.with(choices));
    return new Session(objectives, store, label, work);
  }

  /** Loads the table FILE or FILE#Sheet, and returns its name in the session. */
  private static String addTable(
      Flag flag, String value, InputStream stdin, Map<String, byte[]> tables) {
    int sheet =
        new File(value).exists() || !value.contains("#") ? value.length() : value.lastIndexOf('#');
    return Inputs.addTable(flag, read(value.substring(0, sheet), stdin, false), tables)
        + value.substring(sheet);
  }

  private static NamedFile read(String path, InputStream stdin, boolean mayBeWork) {
    boolean piped = path.equals("-");
    try (InputStream in = piped ? null : new FileInputStream(path)) {
      NamedFile file =
          NamedFile.read(piped ? "orders.csv" : path, in == null ? stdin : in, WorkFile.MAX_BYTES);
      return mayBeWork && WorkFile.isOne(file) ? file : file.withinLimit();
    } catch (NamedFile.TooLarge e) {
      throw new InputException(path + ": " + e.getMessage());
    } catch (IOException e) {
      throw new InputException(
          path + ": The file cannot be opened; check the name and the folder.");
    }
  }
}
