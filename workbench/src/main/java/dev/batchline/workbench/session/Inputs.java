package dev.batchline.workbench.session;

import dev.batchline.Order;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a command line would be given. Immutable.
 *
 * @param tables the files that options name, by name
 * @param applied the options that have done their work on the original file, and that its edited
 *     table must not be read with
 */
public record Inputs(
    NamedFile orders,
    Map<Flag, List<String>> options,
    Map<String, byte[]> tables,
    Map<Flag, List<String>> applied) {
  /** The start of a session, before any orders. */
  static final NamedFile NO_ORDERS = new NamedFile("", new byte[0]);

  @SuppressWarnings("ReferenceEquality")
  public boolean hasOrders() {
    return orders != NO_ORDERS;
  }

  public Arguments arguments() {
    return new Arguments(Command.SOLVE, List.of(orders.name), options);
  }

  Inputs withOrders(NamedFile other) {
    return new Inputs(other, options, tables, applied);
  }

  /** Returns the inputs with an edited table, which is sorted already and in a plain form. */
  Inputs withEdited(NamedFile table) {
    Map<Flag, List<String>> done = new HashMap<>(applied);
    Flag[] flags = {Flag.SORT_BY, Flag.SHEET, Flag.ENCODING, Flag.DECIMAL};
    for (Flag flag : flags) {
      done.compute(flag, (key, old) -> options.getOrDefault(flag, old));
    }
    return new Inputs(table, options, tables, done).without(flags);
  }

  /** Returns the options for another file like the original one. */
  public Inputs forExport() {
    Map<Flag, List<String>> all = new EnumMap<>(Flag.class);
    all.putAll(applied);
    all.putAll(options);
    return new Inputs(orders, all, tables, Map.of());
  }

  /** Replaces an option's values; none removes the option. */
  public Inputs with(Flag flag, List<String> values) {
    Map<Flag, List<String>> changed = new EnumMap<>(Flag.class);
    changed.putAll(options);
    changed.compute(flag, (key, old) -> values.isEmpty() ? null : List.copyOf(values));
    return new Inputs(orders, changed, tables, applied);
  }

  public Inputs without(Flag... flags) {
    Inputs rest = this;
    for (Flag flag : flags) {
      rest = rest.with(flag, List.of());
    }
    return rest;
  }

  Inputs answered(List<OptionValue> answers) {
    return new Inputs(orders, arguments().with(answers).values(), tables, applied);
  }

  Inputs withTable(Flag flag, NamedFile table) {
    Map<String, byte[]> more = new HashMap<>(tables);
    more.put(table.name, table.bytes);
    return new Inputs(orders, options, more, applied).with(flag, List.of(table.name));
  }

  /** Sets the rule for the cut before each of these jobs, in place of any that it had. */
  Inputs withCuts(Map<String, Order.Cut> cuts) {
    Map<String, Order.Cut> all = cuts();
    all.putAll(cuts);
    return with(Flag.FORCE_CUT, jobsWith(Order.Cut.FORCED, all))
        .with(Flag.FORBID_CUT, jobsWith(Order.Cut.FORBIDDEN, all));
  }

  /** Returns the rules for cuts, by the name of the job after the cut. */
  public Map<String, Order.Cut> cuts() {
    Map<String, Order.Cut> cuts = new LinkedHashMap<>();
    arguments().all(Flag.FORCE_CUT).forEach(job -> cuts.put(job, Order.Cut.FORCED));
    arguments().all(Flag.FORBID_CUT).forEach(job -> cuts.put(job, Order.Cut.FORBIDDEN));
    return cuts;
  }

  private static List<String> jobsWith(Order.Cut cut, Map<String, Order.Cut> cuts) {
    return cuts.keySet().stream().filter(job -> cuts.get(job) == cut).toList();
  }
}
