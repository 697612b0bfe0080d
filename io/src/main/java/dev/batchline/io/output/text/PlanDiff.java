package dev.batchline.io.output.text;

import dev.batchline.InputException;
import dev.batchline.PlanChange;
import dev.batchline.PlannedStep;
import dev.batchline.io.input.PlanOutline;
import dev.batchline.io.input.PlanOutline.OrderOutcome;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
      @Nullable OrderOutcome before,
      @Nullable OrderOutcome after,
      BigDecimal shift) {
    public String words() {
      return fates.stream().map(Fate::words).collect(Collectors.joining(", "));
    }

    public boolean isLate() {
      return after != null && after.isLate();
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
            .map(outcome -> Cells.isDate(outcome.end()))
            .collect(Collectors.toSet());
    if (kinds.size() > 1) {
      throw new InputException(
          "Some times in these plans are dates, and others numbers; make both with --start, or both without.");
    }
    dated = kinds.contains(true);
    steps = PlanChange.between(onMachines(before, after), onMachines(after, before));
    Set<String> moved = new HashSet<>();
    steps.stream().filter(step -> step.kind().isMove()).forEach(step -> moved.add(step.job()));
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
  public static PlanOutline outline(Answer answer) {
    Map<String, OrderOutcome> orders = new LinkedHashMap<>();
    for (int job : answer.plan().order()) {
      Cell end = answer.times.cell(answer.plan().completion(job));
      BigDecimal weight = answer.problem.job(job).weight();
      orders.put(answer.name(job), new OrderOutcome(end, answer.lateness(job), weight));
    }
    return new PlanOutline("", List.copyOf(answer.plan().steps()), orders);
  }

  /**
   * A plan for one machine does not name it, so it takes the name that the other plan has first.
   */
  private static List<PlannedStep> onMachines(PlanOutline plan, PlanOutline other) {
    String first = other.steps().get(0).machine();
    String name = first.isEmpty() ? "the line" : first;
    List<PlannedStep> steps = new ArrayList<>();
    for (PlannedStep it : plan.steps()) {
      String machine = it.machine().isEmpty() ? name : it.machine();
      steps.add(
          new PlannedStep(
              it.job(), it.step(), it.lot(), machine, it.batch(), it.start(), it.end()));
    }
    return steps;
  }

  private OrderChange compare(String job, boolean moved) {
    OrderOutcome was = before.orders().get(job);
    OrderOutcome is = after.orders().get(job);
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

  public BigDecimal shift(OrderOutcome was, OrderOutcome is) {
    BigDecimal shift = is.time().subtract(was.time());
    return dated ? shift.divide(HOUR, 2, RoundingMode.UP) : shift;
  }

  /** Returns a plan's figures, under the names of the objectives where it has those. */
  public static Map<String, BigDecimal> figures(PlanOutline plan) {
    Collection<OrderOutcome> all = plan.orders().values();
    Set<List<Object>> batches = new HashSet<>();
    plan.steps().forEach(step -> batches.add(List.of(step.machine(), step.batch())));
    Map<String, BigDecimal> figures = new LinkedHashMap<>();
    figures.put("orders", BigDecimal.valueOf(all.size()));
    figures.put("batch-count", BigDecimal.valueOf(batches.size()));
    boolean weighted =
        all.stream().anyMatch(order -> order.weight().compareTo(BigDecimal.ONE) != 0);
    for (OrderOutcome order : all) {
      if (order.lateness() != null) {
        BigDecimal tardiness = order.lateness().max(BigDecimal.ZERO);
        figures.merge("max-lateness", order.lateness(), BigDecimal::max);
        figures.merge("tardy-jobs", BigDecimal.valueOf(tardiness.signum()), BigDecimal::add);
        figures.merge("total-tardiness", tardiness, BigDecimal::add);
        if (weighted) {
          figures.merge("weighted-tardiness", tardiness.multiply(order.weight()), BigDecimal::add);
        }
      }
    }
    return figures;
  }

  public static OrderOutcome last(PlanOutline plan) {
    return plan.orders().values().stream()
        .max(Comparator.comparing(OrderOutcome::time))
        .orElseThrow();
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

  public static Cell end(@Nullable OrderOutcome order) {
    return order == null ? Cell.EMPTY : order.end();
  }
}
