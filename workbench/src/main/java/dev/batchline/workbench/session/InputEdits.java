package dev.batchline.workbench.session;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Schedule;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.CellEdits;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.ColumnReading;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.options.Flag;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Words;
import dev.batchline.workbench.work.Arrangement;
import dev.batchline.workbench.work.Inputs;
import dev.batchline.workbench.work.KeptBatch;
import dev.batchline.workbench.work.KeptFreeze;
import dev.batchline.workbench.work.NamedFile;
import dev.batchline.workbench.work.StepName;
import dev.batchline.workbench.work.TimeOrigin;
import dev.batchline.workbench.work.Work;
import dev.batchline.workbench.work.WorkStore;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The edits that change the file or the options. Each returns the next state, or refuses. */
public final class InputEdits {
  /** The name under which the plan is kept that new orders carry on from. */
  public static final String PREVIOUS_PLAN = "Previous plan";

  private static final int MOST_NAMED = 3;
  private static final int LONGEST_NAME = 60;

  /** The options that say when machines can work. What happens there may delay frozen work. */
  private static final Set<Flag> CALENDAR =
      Set.of(Flag.START, Flag.HOURS, Flag.CLOSED, Flag.UNBROKEN, Flag.BREAKS, Flag.DOWNTIME);

  /** What new orders keep of the work that they are dropped on. */
  public enum Keeping {
    /** Nothing, so that no answer about one file is taken for another's. */
    AFRESH,
    /** The shop and the answers. */
    SHOP,
    /** Those, the plan, the freeze and the edits. */
    PLAN
  }

  private final WorkState base;
  private final Work work;
  private final Inputs inputs;

  public InputEdits(WorkState base) {
    this.base = base;
    work = base.work();
    inputs = work.inputs();
  }

  /**
   * Opens orders as a new piece of work.
   *
   * @param start when their plan begins; empty for when the present one does
   */
  public WorkState open(NamedFile orders, Keeping keeping, String start) {
    if (!inputs.hasOrders() || keeping == Keeping.AFRESH) {
      Work fresh =
          inputs.hasOrders()
              ? new Work(new Inputs(orders, Map.of(), Map.of()))
              : work.with(inputs.withOrders(orders));
      return open("Opened " + orders.name, fresh);
    }
    Inputs same = inputs.withOrders(orders);
    same = start.isBlank() ? same : same.with(Flag.START, List.of(start));
    if (base.isJobShop()) {
      same = CalendarEdits.withNewDowntime(base.reading(), withSheets(same));
    }
    OrderFile old = base.reading().inspection.orders();
    Unit unit = old == null ? null : old.clock().unit().orElse(null);
    OrderFile next = base.reading().of(same).inspection.orders();
    if (unit != null && next != null && !next.clock().unit().equals(Optional.of(unit))) {
      // The shop's bare numbers, such as a setup of 15, are in the unit that they were given in.
      same = same.with(Flag.UNIT, List.of(unit.toString()));
    }
    if (keeping == Keeping.SHOP) {
      return open("Opened " + orders.name + " in the same shop", new Work(same));
    }
    Work carried = work.with(same).with(frozenFor(next).after(Arrangement.Standing.CARRIED));
    carried = base.schedule() == null ? carried : carried.naming(PREVIOUS_PLAN, work);
    return open("Carried on with " + orders.name, carried);
  }

  /** Adds to the freeze what begins so soon after the next start that --freeze covers it. */
  private Arrangement frozenFor(@Nullable OrderFile next) {
    Arrangement arrangement = work.arrangement();
    String length = inputs.arguments().text(Flag.FREEZE);
    Schedule schedule = base.schedule();
    if (length == null || schedule == null) {
      return arrangement;
    }
    TimeOrigin today = next == null ? arrangement.origin() : TimeOrigin.of(next.clock());
    BigDecimal span = base.reading().editedCells().span(Flag.FREEZE.toString(), length);
    BigDecimal until = today.in(arrangement.origin(), BigDecimal.ZERO).add(span);
    List<KeptBatch> batches = arrangement.batches();
    Set<StepName> frozen = arrangement.frozenSteps();
    BigDecimal time = arrangement.frozen() == null ? BigDecimal.ZERO : arrangement.frozen().time();
    return IntStream.range(0, batches.size())
        .filter(at -> batches.get(at).start().compareTo(until) < 0)
        .filter(at -> !frozen.containsAll(batches.get(at).steps()))
        .boxed()
        .max(Comparator.comparing(at -> schedule.batches().get(at).start()))
        .map(last -> base.planning().freeze(schedule, last))
        // That time has not come yet, so other machines stay free until then.
        .map(more -> new KeptFreeze(time, more.batches(), more.parts()))
        .map(arrangement::withFrozen)
        .orElse(arrangement);
  }

  /** Keeps the tables that were sheets beside the present orders, unless the new ones have them. */
  private Inputs withSheets(Inputs next) {
    List<Flag> sheets = Reading.SHEETS.stream().filter(base.reading()::hasSheet).toList();
    Inputs all = next.without(sheets.toArray(Flag[]::new));
    if (sheets.isEmpty()) {
      return all;
    }
    Reading alone = base.reading().of(all);
    OrderFile orders = alone.inspection.orders();
    boolean hasSteps = orders != null && orders.problem().line() == Line.JOB_SHOP;
    for (Flag flag : sheets) {
      if (alone.tableSource(flag) == null && !(flag == Flag.ROUTINGS && hasSteps)) {
        all = all.withTable(flag, base.reading().table(flag).toCsv());
      }
    }
    return all;
  }

  public WorkState open(String label, Work other) {
    return open(label, other, new WorkStore.Slot());
  }

  public WorkState open(String label, Work other, WorkStore.Slot slot) {
    return WorkState.of(label, slot, other, base.reading().of(other));
  }

  public WorkState answer(List<OptionValue> answers) {
    return change("Answered the questions", inputs.answered(answers));
  }

  /**
   * Gives a column a role, with the least that must be said for it.
   *
   * @param meaning the role's name for --column; empty to carry the column along
   */
  public WorkState mean(String heading, String role, String meaning) {
    String label = "Changed how " + Table.quote(heading) + " is read";
    Inputs plain = silentOn(heading);
    List<ColumnReading> columns = base.reading().of(plain).inspection.columns();
    List<String> headings = Lists.map(columns, ColumnReading::heading);
    List<String> times =
        columns.stream()
            .filter(it -> it.role() == Role.MACHINE)
            .map(ColumnReading::heading)
            .toList();
    List<String> components = plain.arguments().all(Flag.COMPONENTS);
    if (meaning.isEmpty()) {
      return change(label, plain.answered(Flag.IGNORE, heading));
    } else if (columns.stream()
        .anyMatch(it -> it.heading().equals(heading) && it.role().label().equals(role))) {
      return change(label, plain);
    } else if (role.equals(Role.MACHINE.label()) && (times.size() > 1 || !components.isEmpty())) {
      // One more component machine, where "time" would make it the only machine.
      List<String> all =
          new ArrayList<>(components.isEmpty() ? times.subList(0, times.size() - 1) : components);
      all.add(heading);
      all.sort(Comparator.comparing(headings::indexOf));
      return change(label, plain.with(Flag.COMPONENTS, all));
    }
    return change(label, plain.answered(Flag.COLUMN, meaning + "=" + heading));
  }

  /** Returns the inputs less all that they say about a column. */
  private Inputs silentOn(String heading) {
    List<String> roles = new ArrayList<>(inputs.arguments().all(Flag.COLUMN));
    roles.removeIf(value -> value.substring(value.indexOf('=') + 1).equals(heading));
    Inputs plain = inputs.with(Flag.COLUMN, roles);
    for (Flag flag : List.of(Flag.IGNORE, Flag.COMPONENTS, Flag.PER_UNIT)) {
      List<String> kept = new ArrayList<>();
      for (String value : inputs.arguments().all(flag)) {
        List<String> parts = List.of(value.split(",", -1));
        kept.addAll(parts.contains(heading) ? parts : List.of(value));
      }
      kept.removeIf(heading::equals);
      plain = plain.with(flag, kept);
    }
    return plain;
  }

  /** Replaces the options and their tables. */
  public WorkState describe(Map<Flag, List<String>> options, Map<String, byte[]> tables) {
    Inputs next = new Inputs(inputs.orders(), options, tables);
    List<String> changed =
        changes(next).stream().map(flag -> Words.of(flag).replace('-', ' ')).toList();
    String what = changed.size() > MOST_NAMED ? "the shop" : String.join(", ", changed);
    return changed.isEmpty() ? base : change("Changed " + what, next);
  }

  private List<Flag> changes(Inputs next) {
    List<Flag> changed = new ArrayList<>();
    for (Flag flag : Flag.values()) {
      List<String> values = next.arguments().all(flag);
      String table = flag.namesTable() && !values.isEmpty() ? values.get(0).split("#", 2)[0] : "";
      if (!values.equals(inputs.arguments().all(flag))
          || !Arrays.equals(next.tables().get(table), inputs.tables().get(table))) {
        changed.add(flag);
      }
    }
    return changed;
  }

  private WorkState change(String label, Inputs next) {
    List<Flag> changed = changes(next);
    boolean delays = base.isJobShop() || CALENDAR.containsAll(changed);
    Arrangement arrangement =
        work.arrangement()
            .after(delays ? Arrangement.Standing.DISTURBED : Arrangement.Standing.EDITED);
    if (changed.contains(Flag.MACHINES) || changed.contains(Flag.CAPACITY)) {
      arrangement = LinePlanning.unassigned(arrangement);
    }
    WorkState state = base.then(label, work.with(next).with(arrangement));
    if (base.arranged() != null
        && state.arranged() != null
        && base.isJobShop() != state.isJobShop()) {
      // The one's plan has steps, and the other's has orders.
      if (arrangement.frozen() != null) {
        throw new InputException(
            "This would plan frozen work as another kind of shop; unfreeze it first.");
      }
      state = state.then(label, Arrangement.NONE);
    }
    String fault = state.reading().fault();
    if (fault != null
        && base.arranged() != null
        && state.reading().inspection.questions().isEmpty()) {
      throw new InputException(fault);
    }
    return state;
  }

  /** Enters a breakdown, or else an extra shift. An empty machine stands for all. */
  public WorkState period(boolean down, String machine, String from, String to) {
    Inputs next =
        down
            ? CalendarEdits.breakdown(base.reading(), machine, from, to)
            : CalendarEdits.extraShift(base.reading(), machine, from, to);
    String what = down ? "Entered a breakdown" : "Added a shift";
    return change(what + (machine.isEmpty() ? "" : " on " + machine) + " from " + from, next);
  }

  /** Goes back to the orders as their file has them. */
  public WorkState discardEdits() {
    return base.then("Discarded the edits to orders", work.with(CellEdits.NONE));
  }

  /** Keeps the plan under a name. */
  public WorkState keep(String typedName) {
    String name = typedName.strip();
    base.scheduled();
    if (name.isEmpty() || name.length() > LONGEST_NAME || work.named().containsKey(name)) {
      throw new InputException(
          "The plan needs a name of up to " + LONGEST_NAME + " characters that no other has.");
    }
    return base.keepingPlan("Kept the plan as " + Table.quote(name), work.naming(name, work));
  }

  public WorkState forget(String name) {
    named(name);
    return base.keepingPlan("Forgot the plan " + Table.quote(name), work.naming(name, null));
  }

  /** Goes on from a named plan, with the orders and the shop that it had. */
  public WorkState restore(String name) {
    return base.then("Went back to " + Table.quote(name), named(name).withNamed(work.named()));
  }

  /** Returns a named plan, timed again from its batches. */
  public WorkState timed(String name) {
    WorkState state = base.then(name, named(name));
    Schedule schedule = state.planning().kept(state);
    if (schedule == null) {
      throw new InputException(
          Table.quote(name) + " no longer fits its orders; go back to it, and keep it again.");
    }
    return state.given(schedule, null);
  }

  private Work named(String name) {
    Work plan = work.named().get(name);
    if (plan == null) {
      throw WorkState.unknown("plan " + Table.quote(name));
    }
    return plan;
  }
}
