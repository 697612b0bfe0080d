package dev.batchline.io.input.shop;

import dev.batchline.InputException;
import dev.batchline.Problem;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds batch machines by the names in cells, whatever their case and spaces. */
public final class MachineNames {
  private static final int MAX_LISTED = 12;

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<String, Integer> byBareName = new HashMap<>();

  public MachineNames(List<String> names) {
    for (String name : names) {
      add(name);
    }
  }

  void add(String name) {
    byName.putIfAbsent(name, names.size());
    byBareName.putIfAbsent(Spelling.bare(name), names.size());
    names.add(name);
  }

  /** Returns the machines that a column's cells name, in the order of their names. */
  public static MachineNames in(Table table, TextColumn column) {
    MachineNames found = new MachineNames(List.of());
    Set<String> seen = new HashSet<>();
    for (int row = 0; row < table.rows(); row++) {
      for (String name :
          seen.add(column.get(row)) ? found.split(column.get(row)) : List.<String>of()) {
        if (found.indexOf(name) >= 0) {
          continue;
        } else if (found.names.size() == Problem.MAX_MACHINES) {
          throw table.error(
              column,
              row,
              Table.quote(name) + " passes the limit of 1,000 machines; choose rows with --where");
        }
        found.add(name);
      }
    }
    if (found.names.isEmpty()) {
      throw new InputException(
          "The " + Table.title(column) + " names no machine; fill it, or give --machines.");
    }
    return new MachineNames(found.names.stream().sorted(Spelling::compare).toList());
  }

  String get(int index) {
    return names.get(index);
  }

  List<String> all() {
    return List.copyOf(names);
  }

  /** Returns a machine's number, or -1. */
  public int indexOf(String name) {
    Integer exact = byName.get(name);
    return exact != null ? exact : byBareName.getOrDefault(Spelling.bare(name), -1);
  }

  /** Returns the names that a cell lists. A machine's whole name may hold a separator. */
  public List<String> split(String cell) {
    if (byName.containsKey(cell)) {
      return List.of(cell);
    }
    List<String> parts = new ArrayList<>();
    // A script writes its lists as [1, 2] or ['A', 'B'].
    boolean listed = cell.matches("[\\[{(][^\\[\\]{}()]*[\\]})]");
    String list = listed ? cell.substring(1, cell.length() - 1).replaceAll("['\"]", "") : cell;
    for (String part : list.split("[|;,]", -1)) {
      if (!part.isBlank()) {
        parts.add(part.strip());
      }
    }
    return parts;
  }

  /** Returns the words on a name that is none of these. */
  public String unknown(String name) {
    return Table.quote(name) + " is no batch machine; name one of " + Table.list(names, MAX_LISTED);
  }
}
