package dev.batchline.io.input.shop;

import dev.batchline.Batching;
import dev.batchline.InputException;
import dev.batchline.Problem;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.input.table.TextColumn;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A job shop's machines and groups, by the names that its steps give them. */
public final class WorkCentres {
  private final BatchMachines described;
  private final MachineNames names;
  private final int listed;
  private final @Nullable BigDecimal capacity;
  private final boolean ovens;
  private final Map<String, List<String>> listsByCell = new HashMap<>();

  /** The capacity and the batching are those of a machine with none of its own. */
  WorkCentres(BatchMachines described, @Nullable BigDecimal capacity, Batching batching) {
    this.described = described;
    this.capacity = capacity;
    ovens = batching == Batching.PARALLEL;
    names = new MachineNames(described.names.all());
    described.groups.keySet().forEach(names::add);
    listed = names.all().size();
  }

  /** Returns the machines that --machines gives. */
  public List<String> described() {
    return described.names.all();
  }

  /** Returns the machines and groups that a cell lists, each in its one spelling. */
  public List<String> named(Table table, TextColumn column, int row) {
    return listsByCell.computeIfAbsent(
        column.get(row),
        cell ->
            names.split(cell).stream()
                .map(name -> spelt(name, table.place(column, row)))
                .distinct()
                .toList());
  }

  /**
   * Returns a name in its one spelling. One that no table describes is a machine too, unless it
   * looks like a slip.
   */
  public String spelt(String name, String place) {
    String bare = Spelling.bare(name);
    if (names.indexOf(name) < 0) {
      for (String known : names.all().subList(0, listed)) {
        String other = Spelling.bare(known);
        // "Mill A" and "Mill B" are two machines.
        if (Spelling.isSlip(bare, other)
            && (bare.length() != other.length()
                || bare.endsWith(other.substring(other.length() - 1)))) {
          throw new InputException(
              place
                  + ": "
                  + Table.quote(name)
                  + " is not among the machines, but "
                  + Table.quote(known)
                  + " is; spell them alike, or add it to --machines.");
        }
      }
      if (names.all().size() >= listed + Problem.MAX_MACHINES) {
        throw new InputException(
            place
                + ": "
                + Table.quote(name)
                + " passes the limit of 1,000 machines; check that this column names machines.");
      }
      names.add(name);
    }
    return names.get(names.indexOf(name));
  }

  /** Returns every machine and group that has been named. */
  List<String> all() {
    return names.all();
  }

  /** Returns the machines that the steps name and no table describes. */
  public List<String> undescribed() {
    return all().subList(listed, all().size());
  }

  /** Returns a group's machines, or else the machine itself. */
  public List<String> members(String name) {
    return described.groups.getOrDefault(name, List.of(name));
  }

  /** Returns whether a machine, or every one in a group, runs parallel batches. */
  public boolean isOven(String name) {
    return members(name).stream()
        .allMatch(
            machine ->
                described.batchings.containsKey(machine)
                    ? described.batchings.get(machine) == Batching.PARALLEL
                    : ovens);
  }

  /** Returns the most that any of these machines or groups holds, or null for no limit. */
  public @Nullable BigDecimal largest(Collection<String> candidates) {
    BigDecimal largest = BigDecimal.ZERO;
    for (String name : candidates) {
      for (String machine : members(name)) {
        BigDecimal room = described.capacities.getOrDefault(machine, capacity);
        if (room == null) {
          return null;
        }
        largest = largest.max(room);
      }
    }
    return largest;
  }
}
