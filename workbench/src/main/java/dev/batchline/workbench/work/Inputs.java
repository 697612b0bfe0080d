package dev.batchline.workbench.work;

import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import dev.batchline.io.output.format.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a command line would be given. The orders are the file as it came. Immutable.
 *
 * @param tables the files that options name, by name
 */
public record Inputs(
    NamedFile orders, Map<Flag, List<String>> options, Map<String, byte[]> tables) {
  /** The start of a session, before any orders. */
  public static final NamedFile NO_ORDERS = new NamedFile("", new byte[0]);

  /** Returns whether a piece of work may hold an option. None of these loads code or writes. */
  public static boolean takes(Flag flag) {
    return flag.belongsInShopFile() || flag == Flag.START;
  }

  /** Adds a table, under another name if a different one has its own, and returns the name. */
  public static String addTable(Flag flag, NamedFile file, Map<String, byte[]> tables) {
    boolean free = Arrays.equals(tables.getOrDefault(file.name, file.bytes), file.bytes);
    String name = free ? file.name : NamedFile.plainName(Words.of(flag) + "-" + file.name);
    tables.put(name, file.bytes);
    return name;
  }

  public boolean hasOrders() {
    return !orders.equals(NO_ORDERS);
  }

  /** Returns the tables with the orders, since an option may name a sheet of their workbook. */
  public Map<String, byte[]> files() {
    Map<String, byte[]> files = new HashMap<>(tables);
    files.putIfAbsent(orders.name, orders.bytes);
    return files;
  }

  public Arguments arguments() {
    return new Arguments(Command.SOLVE, List.of(orders.name), options);
  }

  public Inputs withOrders(NamedFile other) {
    return new Inputs(other, options, tables);
  }

  /** Replaces an option's values; none removes the option. */
  public Inputs with(Flag flag, List<String> values) {
    return new Inputs(orders, arguments().with(flag, values).values(), tables);
  }

  /** Puts a table that the workbench has written in the place of an option's value. */
  public Inputs withTable(Flag flag, byte[] csv) {
    Map<String, byte[]> kept = new HashMap<>(tables);
    List<String> named = without(flag).options.values().stream().flatMap(List::stream).toList();
    kept.keySet()
        .removeIf(name -> named.stream().noneMatch(value -> (value + "#").startsWith(name + "#")));
    String name = addTable(flag, new NamedFile(Words.of(flag) + ".csv", csv), kept);
    return new Inputs(orders, options, kept).with(flag, List.of(name));
  }

  public Inputs without(Flag... flags) {
    Inputs rest = this;
    for (Flag flag : flags) {
      rest = rest.with(flag, List.of());
    }
    return rest;
  }

  public Inputs answered(List<OptionValue> answers) {
    return new Inputs(orders, arguments().with(answers).values(), tables);
  }

  public Inputs answered(Flag flag, String value) {
    return answered(List.of(new OptionValue(flag.toString(), value, false)));
  }
}
