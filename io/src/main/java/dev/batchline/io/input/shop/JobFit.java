package dev.batchline.io.input.shop;

import static dev.batchline.io.input.table.Table.quote;

import dev.batchline.DowntimePeriod;
import dev.batchline.Handover;
import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.rows.Jobs;
import dev.batchline.io.notation.Numbers;
import dev.batchline.spi.Job;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Names, with its row, a job of a line that is too large for its machines or too long for the gaps
 * in their downtime. The solver decides what follows from that; these warnings say where to look.
 */
public final class JobFit {
  private final Layout layout;
  private final ShopReader shop;
  private final @Nullable BigDecimal capacity;
  private final Map<Optional<String>, List<DowntimePeriod>> stops;
  private final Map<String, Optional<BigDecimal>> gaps = new HashMap<>();

  /** The first warning of each kind, and how many jobs it holds for. */
  private final Map<String, String> first = new LinkedHashMap<>();

  private final Map<String, Integer> counts = new HashMap<>();

  public JobFit(Layout layout, ShopReader shop) {
    this.layout = layout;
    this.shop = shop;
    capacity = shop.capacity();
    stops = shop.downtime.stream().collect(Collectors.groupingBy(DowntimePeriod::machine));
  }

  /**
   * Warns of the jobs that fit nowhere.
   *
   * @param jobAt the number in {@code jobs} of each of the problem's jobs
   * @param setupOf the setup of each of {@code jobs}
   */
  public void check(
      Problem problem, Jobs jobs, IntUnaryOperator jobAt, IntFunction<BigDecimal> setupOf) {
    if (stops.isEmpty() && !shop.hasCapacity()) {
      return;
    }
    List<String> all = shop.batchMachines(problem.machines());
    boolean sideBySide = !shop.machines.all().isEmpty();
    int column = problem.line() == Line.ASSEMBLY ? problem.machines().size() - 1 : 0;
    for (int place = 0; place < problem.jobCount(); place++) {
      int job = jobAt.applyAsInt(place);
      Job facts = problem.job(place);
      Supplier<String> subject =
          () -> "Row " + layout.table.lines().get(jobs.rows(job)[0]) + ": " + quote(facts.name());
      List<String> own = shop.machines.of(jobs, job);
      List<String> allowed = own.isEmpty() ? all : own;
      checkSize(subject, facts.size(), allowed);
      // A job that leaves on its own may follow another with no setup.
      BigDecimal setup =
          layout.shop.handover() == Handover.JOB ? BigDecimal.ZERO : setupOf.apply(job);
      for (int stage = 0; stage < (sideBySide ? 1 : all.size()); stage++) {
        List<String> able = sideBySide ? allowed : all.subList(stage, stage + 1);
        checkRun(subject, problem.time(place, column + stage).add(setup), able);
      }
    }
    first.forEach(
        (kind, warning) -> {
          int more = counts.getOrDefault(kind, 1) - 1;
          layout.warn(warning + (more == 0 ? "" : " The same holds for " + more + " more."));
        });
  }

  private void checkSize(Supplier<String> job, BigDecimal size, List<String> machines) {
    BigDecimal largest = shop.machines.largest(machines, capacity);
    if (largest != null && largest.compareTo(size) < 0 && isFirst("size")) {
      String warning =
          "%s fits no machine that it may use: its size is %s, and the largest of them holds %s; allow a larger machine, or let --split cut it into lots.";
      first.put("size", warning.formatted(job.get(), Numbers.plain(size), Numbers.plain(largest)));
    }
  }

  /** Takes the length of the job's shortest run, which any of these machines may do. */
  private void checkRun(Supplier<String> job, BigDecimal run, List<String> machines) {
    BigDecimal longest = BigDecimal.ZERO;
    for (String machine : machines) {
      String key = stops.containsKey(Optional.of(machine)) ? machine : "";
      BigDecimal gap = gaps.computeIfAbsent(key, this::longestGap).orElse(null);
      if (gap == null || gap.compareTo(run) >= 0) {
        return;
      }
      longest = longest.max(gap);
    }
    if (isFirst("gap")) {
      String time =
          Numbers.plain(run) + shop.values.clock().unit().map(own -> " " + own).orElse("");
      String warning =
          "%s needs %s at once and fits between no two periods of downtime, where the longest gap is %s. It can only run after the last one; split the order, or move a period.";
      first.put("gap", warning.formatted(job.get(), time, Numbers.plain(longest)));
    }
  }

  /** Returns the longest gap before the last period, unless there is no second period. */
  private Optional<BigDecimal> longestGap(String machine) {
    List<DowntimePeriod> periods =
        new ArrayList<>(stops.getOrDefault(Optional.<String>empty(), List.of()));
    periods.addAll(stops.getOrDefault(Optional.of(machine), List.of()));
    periods.sort(Comparator.comparing(DowntimePeriod::from));
    BigDecimal free = BigDecimal.ZERO;
    BigDecimal longest = BigDecimal.ZERO;
    boolean between = false;
    for (int at = 0; at < periods.size(); at++) {
      DowntimePeriod period = periods.get(at);
      between |= at > 0 && period.from().compareTo(free) > 0;
      longest = longest.max(period.from().subtract(free));
      if (period.to().isEmpty()) {
        // No job can wait for this period's end, and the solver names one that does not fit.
        return Optional.empty();
      }
      free = free.max(period.to().get());
    }
    return between ? Optional.of(longest) : Optional.empty();
  }

  private boolean isFirst(String kind) {
    return counts.merge(kind, 1, Integer::sum) == 1;
  }
}
