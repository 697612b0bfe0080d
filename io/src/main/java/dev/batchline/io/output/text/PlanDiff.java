package dev.batchline.io.output.text;

import dev.batchline.InputException;
import dev.batchline.PlanChange;
import dev.batchline.PlannedStep;
import dev.batchline.io.input.PlanOutline;
import dev.batchline.io.input.PlanOutline.Outcome;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Times;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two plans side by side: their figures, and what has become of each order. */
public final class PlanDiff {
  private static final BigDecimal HOUR = BigDecimal.valueOf(3_600);

  /** What can be said of an order, the most pressing first. */
  public enum Fate {
    NEWLY_LATE,
    NO_LONGER_LATE,
    NEW,
    LATER,
    EARLIER,
    MOVED,
    GONE;

    public String words() {
      return Words.of(this).replace('-', ' ');
    }
  }

  /**
   * An order that differs.
   *
   * @param shift how much later it ends, in hours if the plans have dates; 0 if it is new or gone
   */
  public record OrderChange(
      String job,
      Set<Fate> fates,
      @Nullable Outcome before,
      @Nullable Outcome after,
      BigDecimal shift) {
    public String words() {
      return fates.stream().map(Fate::words).collect(Collectors.joining(", "));
    }
  }

  public final PlanOutline before;
  public final PlanOutline after;
  public final boolean dated;
  public final List<PlanChange> steps;
  public final List<OrderChange> orders = new ArrayList<>();

  public PlanDiff(PlanOutline before, PlanOutline after) {
    this.before = before;
    this.after = after;
    Set<Boolean> kinds =
        Stream.of(before, after)
            .flatMap(plan -> plan.orders().values().stream())
            .map(outcome -> Times.isDate(outcome.end()))
            .collect(Collectors.toSet());
    if (kinds.size() > 1) {
      throw new InputException(
          "Some times in these plans are dates, and others numbers; make both with --start, or both without.");
    }
    dated = kinds.contains(true);
    steps = PlanChange.between(onMachines(before, after), onMachines(after, before));
    Set<String> moved =
        steps.stream()
            .filter(step -> step.kind().isMove())
            .map(PlanChange::job)
            .collect(Collectors.toSet());
    Set<String> names = new LinkedHashSet<>(after.orders().keySet());
    names.addAll(before.orders().keySet());
    for (String job : names) {
      OrderChange change = compare(job, moved.contains(job));
      if (!change.fates().isEmpty()) {
        orders.add(change);
      }
    }
    orders.sort(
        Comparator.<OrderChange, Fate>comparing(change -> change.fates().iterator().next())
            .thenComparing(change -> change.shift().abs(), Comparator.reverseOrder()));
  }

  /** Returns a plan in memory as a diff needs it. */
  public static PlanOutline outline(String name, Answer answer) {
    Map<String, Outcome> orders = new LinkedHashMap<>();
    for (int job : answer.plan().order()) {
      Cell end = answer.times.endCell(answer.plan().completion(job));
      orders.put(
          answer.name(job),
          new Outcome(end, answer.lateness(job), answer.file.problem().job(job).weight()));
    }
    return new PlanOutline(name, List.copyOf(answer.plan().steps()), orders);
  }

  /**
   * A plan for one machine does not name it, so it takes the name that the other plan has first.
   */
  private static List<PlannedStep> onMachines(PlanOutline plan, PlanOutline other) {
    String first = other.steps().get(0).machine();
    String name = first.isEmpty() ? "the line" : first;
    return plan.steps().stream()
        .map(
            step ->
                step.machine().isEmpty()
                    ? new PlannedStep(
                        step.job(),
                        step.step(),
                        step.lot(),
                        name,
                        step.batch(),
                        step.start(),
                        step.end())
                    : step)
        .toList();
  }

  private OrderChange compare(String job, boolean moved) {
    Outcome was = before.orders().get(job);
    Outcome is = after.orders().get(job);
    if (was == null || is == null) {
      return new OrderChange(
          job, EnumSet.of(is == null ? Fate.GONE : Fate.NEW), was, is, BigDecimal.ZERO);
    }
    Set<Fate> fates = moved ? EnumSet.of(Fate.MOVED) : EnumSet.noneOf(Fate.class);
    if (was.isLate() != is.isLate()) {
      fates.add(is.isLate() ? Fate.NEWLY_LATE : Fate.NO_LONGER_LATE);
    }
    if (is.time().compareTo(was.time()) != 0) {
      fates.add(is.time().compareTo(was.time()) > 0 ? Fate.LATER : Fate.EARLIER);
    }
    return new OrderChange(job, fates, was, is, shift(was, is));
  }

  private BigDecimal shift(Outcome was, Outcome is) {
    BigDecimal shift = is.time().subtract(was.time());
    return dated ? shift.divide(HOUR, 2, RoundingMode.UP) : shift;
  }

  /** Returns a plan's figures, under the names of the objectives where it has those. */
  public Map<String, BigDecimal> figures(PlanOutline plan) {
    Collection<Outcome> all = plan.orders().values();
    Map<String, BigDecimal> figures = new LinkedHashMap<>();
    figures.put("orders", BigDecimal.valueOf(all.size()));
    figures.put(
        "batch-count",
        BigDecimal.valueOf(
            plan.steps().stream()
                .map(step -> List.of(step.machine(), step.batch()))
                .distinct()
                .count()));
    all.stream()
        .map(Outcome::lateness)
        .filter(Objects::nonNull)
        .max(BigDecimal::compareTo)
        .ifPresent(worst -> figures.put("max-lateness", worst));
    if (figures.containsKey("max-lateness")) {
      BigDecimal total = BigDecimal.ZERO;
      BigDecimal weighted = BigDecimal.ZERO;
      for (Outcome order : all) {
        BigDecimal tardiness =
            Objects.requireNonNullElse(order.lateness(), BigDecimal.ZERO).max(BigDecimal.ZERO);
        total = total.add(tardiness);
        weighted = weighted.add(tardiness.multiply(order.weight()));
      }
      figures.put("tardy-jobs", BigDecimal.valueOf(all.stream().filter(Outcome::isLate).count()));
      figures.put("total-tardiness", total);
      if (all.stream().anyMatch(order -> order.weight().compareTo(BigDecimal.ONE) != 0)) {
        figures.put("weighted-tardiness", weighted);
      }
    }
    return figures;
  }

  public static Outcome last(PlanOutline plan) {
    return plan.orders().values().stream().max(Comparator.comparing(Outcome::time)).orElseThrow();
  }

  /** Returns "Orders: 2 newly late, 1 new, 5 later", or the like. */
  public String headline() {
    List<String> counts = new ArrayList<>();
    for (Fate fate : Fate.values()) {
      long count = orders.stream().filter(order -> order.fates().contains(fate)).count();
      if (count > 0) {
        counts.add(count + " " + fate.words());
      }
    }
    return counts.isEmpty()
        ? "No order has moved, or ends at another time"
        : "Orders: " + String.join(", ", counts);
  }

  public TextTable figureTable() {
    TextTable table = new TextTable().text("Figure").number("Old").number("New").number("Change");
    Map<String, BigDecimal> old = figures(before);
    figures(after)
        .forEach(
            (name, value) -> {
              BigDecimal was = old.get(name);
              table.add(
                  name, shown(was), shown(value), was == null ? "" : signed(value.subtract(was)));
            });
    String shift = signed(shift(last(before), last(after)));
    table.add(
        "last end",
        end(last(before)),
        end(last(after)),
        shift + (dated && !shift.isEmpty() ? " h" : ""));
    return table;
  }

  /** Lists the first {@code most} orders that differ. */
  public TextTable orderTable(int most) {
    TextTable table =
        new TextTable()
            .text("Order")
            .text("Is")
            .column("Old end", !dated)
            .column("New end", !dated);
    table.number(dated ? "Change (hours)" : "Change").number("Old lateness").number("New lateness");
    for (OrderChange order : orders.subList(0, Math.min(most, orders.size()))) {
      table.add(
          order.job(),
          order.words(),
          end(order.before()),
          end(order.after()),
          signed(order.shift()),
          shown(order.before() == null ? null : order.before().lateness()),
          shown(order.after() == null ? null : order.after().lateness()));
    }
    if (orders.size() > most) {
      table.add("...", "and " + (orders.size() - most) + " more", "", "", "", "", "");
    }
    return table;
  }

  private static String end(@Nullable Outcome order) {
    return order == null ? "" : Times.withWeekday(order.end());
  }

  private static String shown(@Nullable BigDecimal number) {
    return number == null ? "" : Numbers.plain(number);
  }

  private static String signed(BigDecimal number) {
    return number.signum() == 0 ? "" : (number.signum() > 0 ? "+" : "") + Numbers.plain(number);
  }
}
