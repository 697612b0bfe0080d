package dev.batchline.benchmarks.instances;

import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.WorkingHours;
import java.util.stream.IntStream;

/** Other workloads in minutes, in a shop that works eight hours a day on five days a week. */
public enum Dated implements Workload {
  DATED_BUSY(AssemblyLoad.BUSY),
  DATED_BALANCED(AssemblyLoad.BALANCED),
  DATED_JOB_SETUPS(LineLoad.JOB_SETUPS),
  DATED_FLOW3(LineLoad.FLOW3),
  DATED_DISASSEMBLY(LineLoad.DISASSEMBLY),
  DATED_FABRICATION(LineLoad.FABRICATION);

  private static final int SHIFT = 8 * 60;
  private static final int DAY = 24 * 60;

  @SuppressWarnings("ImmutableEnumChecker") // The workloads are enums too.
  private final Workload undated;

  Dated(Workload undated) {
    this.undated = undated;
  }

  /** Returns the working week, from the start of a Monday's shift. */
  static WorkingHours week(int shiftLength) {
    return WorkingHours.every(
        7 * DAY,
        IntStream.range(0, 5)
            .mapToObj(day -> WorkingHours.Span.of(day * DAY, day * DAY + shiftLength))
            .toList());
  }

  @Override
  public Problem problem(int jobs, long seed) {
    Problem plain = undated.problem(jobs, seed);
    return plain.withOrders(plain.orders().stream().map(Dated::dated).toList()).toBuilder()
        .hours(week(SHIFT))
        .build();
  }

  /** Moves the due date to the moment at which so much time has been worked. */
  private static Order dated(Order order) {
    long due = order.due().orElseThrow().longValueExact();
    long days = due / SHIFT;
    return order.withDue((days / 5 * 7 + days % 5) * DAY + due % SHIFT);
  }
}
