package dev.batchline.io.input.shop;

import dev.batchline.DowntimePeriod;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Names, with its row, a job that is too large for its machines or too long for the gaps in their
 * downtime. The solver decides what follows from that; these warnings say where to look.
 */
final class JobFit {
  private final Map<String, BigDecimal> capacities;
  private final @Nullable BigDecimal capacity;

  private final List<DowntimePeriod> stops;
  private final Map<String, Optional<BigDecimal>> gaps = new HashMap<>();
  private final Map<String, List<DowntimePeriod>> stopsByMachine = new HashMap<>();
  private final String unit;

  /** The first warning of each kind, and how many jobs it holds for. */
  private final Map<String, String> first = new LinkedHashMap<>();

  private final Map<String, Integer> counts = new HashMap<>();

  /** The capacity holds for machines with none of their own. */
  JobFit(
      Map<String, BigDecimal> capacities,
      @Nullable BigDecimal capacity,
      List<DowntimePeriod> stops,
      Clock clock) {
    this.capacities = capacities;
    this.capacity = capacity;

    this.stops = new ArrayList<>();
    for (DowntimePeriod stop : stops) {
      String machine = stop.machine().orElse(null);
      (machine == null
              ? this.stops
              : stopsByMachine.computeIfAbsent(machine, name -> new ArrayList<>()))
          .add(stop);
    }
    unit = clock.unit().map(known -> " " + known).orElse("");
  }

  void checkSize(Supplier<String> job, BigDecimal size, List<String> machines) {
    BigDecimal largest = BigDecimal.ZERO;
    for (String machine : machines) {
      BigDecimal room = capacities.getOrDefault(machine, capacity);
      if (room == null || room.compareTo(size) >= 0) {
        return;
      }
      largest = largest.max(room);
    }
    if (isFirst("size")) {
      first.put(
          "size",
          job.get()
              + " fits no machine that it may use: its size is "
              + Numbers.plain(size)
              + ", and the largest of them holds "
              + Numbers.plain(largest)
              + "; allow a larger machine, or let --split cut it into lots.");
    }
  }

  /** Takes the length of the job's shortest run, which any of these machines may do. */
  void checkRun(Supplier<String> job, BigDecimal run, List<String> machines) {
    BigDecimal longest = BigDecimal.ZERO;
    for (String machine : machines) {
      BigDecimal gap =
          gaps.computeIfAbsent(stopsByMachine.containsKey(machine) ? machine : "", this::longestGap)
              .orElse(null);
      if (gap == null || gap.compareTo(run) >= 0) {
        return;
      }
      longest = longest.max(gap);
    }
    if (isFirst("gap")) {
      first.put(
          "gap",
          job.get()
              + " needs "
              + Numbers.plain(run)
              + unit
              + " at once and fits between no two periods of downtime, where the longest gap is "
              + Numbers.plain(longest)
              + ". It can only run after the last one; split the order, or move a period.");
    }
  }

  /** Returns the longest gap before the last period, unless there is no second period. */
  private Optional<BigDecimal> longestGap(String machine) {
    List<DowntimePeriod> periods = new ArrayList<>(stops);
    periods.addAll(stopsByMachine.getOrDefault(machine, List.of()));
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

  void warn(List<String> warnings) {
    first.forEach(
        (kind, warning) -> {
          int more = counts.getOrDefault(kind, 1) - 1;
          warnings.add(warning + (more == 0 ? "" : " The same holds for " + more + " more."));
        });
  }
}
