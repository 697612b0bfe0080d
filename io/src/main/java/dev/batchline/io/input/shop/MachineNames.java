package dev.batchline.io.input.shop;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.Problem;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds batch machines by the names in cells, whatever their case and spaces. */
public final class MachineNames {

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<String, Integer> byBareName = new HashMap<>();

  public MachineNames(List<String> names) {
    names.forEach(this::add);
  }

  void add(String name) {
    byName.putIfAbsent(name, names.size());
    byBareName.putIfAbsent(Spelling.bare(name), names.size());
    names.add(name);
  }

  /** Returns the machines that a column's cells name, in the order of their names. */
  static List<String> in(TextColumn column) {
    MachineNames found = new MachineNames(List.of());
    Set<String> seen = new HashSet<>();
    for (int row : column.rows().filter(row -> seen.add(column.get(row))).toArray()) {
      for (String name : found.split(column.get(row))) {
        if (found.indexOf(name) < 0) {
          found.add(name);
        }
        if (found.names.size() > Problem.MAX_MACHINES) {
          throw column.error(
              row, "%s passes the limit of 1,000 machines; choose rows with --where", quote(name));
        }
      }
    }
    if (found.names.isEmpty()) {
      throw refusal("The %s names no machine; fill it, or give --machines.", column);
    }
    return found.names.stream().sorted(Spelling::compare).toList();
  }

  /** Returns a name in its one spelling, if it is among these. */
  public Optional<String> find(String name) {
    int index = indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(names.get(index));
  }

  List<String> all() {
    return Collections.unmodifiableList(names);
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

    // A script writes its lists as [1, 2] or ['A', 'B'].
    boolean listed = cell.matches("[\\[{(][^\\[\\]{}()]*[\\]})]");
    String list = listed ? cell.substring(1, cell.length() - 1).replaceAll("['\"]", "") : cell;
    return Stream.of(list.split("[|;,]", -1))
        .filter(part -> !part.isBlank())
        .map(String::strip)
        .toList();
  }

  /** Returns the words on a name that is none of these. */
  public String unknown(String name) {
    return Table.quote(name) + " is no batch machine; name one of " + Table.list(names);
  }
}
