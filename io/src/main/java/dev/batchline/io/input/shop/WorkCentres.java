package dev.batchline.io.input.shop;

import static dev.batchline.io.input.table.Table.quote;
import static dev.batchline.io.notation.Refusals.refusal;

import dev.batchline.Batching;
import dev.batchline.Machine;
import dev.batchline.Problem;
import dev.batchline.io.input.table.TextColumn;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A job shop's machines and groups, by the names that its steps give them. */
public final class WorkCentres {
  /** Every machine and group that has been named. */
  final MachineNames names;

  private final BatchMachines described;

  private final int listed;
  private final @Nullable BigDecimal capacity;
  private final Batching batching;
  private final Map<String, List<String>> listsByCell = new HashMap<>();

  /** The capacity and the batching are those of a machine with none of its own. */
  WorkCentres(BatchMachines described, @Nullable BigDecimal capacity, Batching batching) {
    this.described = described;
    this.capacity = capacity;
    this.batching = batching;
    names = new MachineNames(described.names.all());
    described.groups.keySet().forEach(names::add);
    listed = names.all().size();
  }

  /** Returns the machines that --machines gives. */
  public List<String> described() {
    return described.names.all();
  }

  /** Returns the machines and groups that a cell lists, each in its one spelling. */
  public List<String> named(TextColumn column, int row) {
    UnaryOperator<String> spelling = name -> spelt(name, column.place(row));
    return listsByCell.computeIfAbsent(
        column.get(row), cell -> names.split(cell).stream().map(spelling).distinct().toList());
  }

  /** Returns a name in its one spelling. One that no table has is a machine too, unless a slip. */
  public String spelt(String name, String place) {
    return names.find(name).orElseGet(() -> add(name, place));
  }

  private String add(String name, String place) {
    String bare = Spelling.bare(name);
    for (String known : names.all().subList(0, listed)) {
      String other = Spelling.bare(known);
      // "Mill A" and "Mill B" are two machines.
      if (Spelling.isSlip(bare, other)
          && (bare.length() != other.length()
              || bare.endsWith(other.substring(other.length() - 1)))) {
        throw refusal(
            "%s: %s is not among the machines, but %s is; spell them alike, or add it to --machines.",
            place, quote(name), quote(known));
      }
    }
    if (undescribed().size() >= Problem.MAX_MACHINES) {
      throw refusal(
          "%s: %s passes the limit of 1,000 machines; check that this column names machines.",
          place, quote(name));
    }
    names.add(name);
    return name;
  }

  /** Returns the machines that the steps name and no table describes. */
  public List<String> undescribed() {
    return names.all().subList(listed, names.all().size());
  }

  /** Returns a group's machines, or else the machine itself. */
  public List<String> members(String name) {
    return described.groups.getOrDefault(name, List.of(name));
  }

  /** Returns whether a machine, or every one in a group, runs parallel batches. */
  public boolean isOven(String name) {
    return members(name).stream()
        .allMatch(
            own -> described.own(own, Machine::batching).orElse(batching) == Batching.PARALLEL);
  }

  /** Returns the most that any of these machines or groups holds, or null for no limit. */
  public @Nullable BigDecimal largest(List<String> candidates) {
    return described.largest(members(candidates), capacity);
  }

  public List<String> members(List<String> names) {
    return names.stream().flatMap(name -> members(name).stream()).toList();
  }
}
