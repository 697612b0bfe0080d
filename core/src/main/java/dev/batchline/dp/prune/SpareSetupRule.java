package dev.batchline.dp.prune;

import dev.batchline.cost.ShapedCosts;
import dev.batchline.cost.range.SumRanges;
import dev.batchline.dp.state.ParetoFront;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Scope;
import dev.batchline.transform.SingleMachine;

/**
 * The least that the jobs to come gain if the machine is free one setup sooner.
 *
 * <p>Take any plan for the rest, and start it s sooner. Each batch ends s sooner, up to the first,
 * (a..b], that would then wait for its last job. Spend the spare setup on cutting that one at some
 * m whose jobs are ready: jobs a+1..m gain s + P[b] - P[m], and nobody ends later than before. With
 * a backlog of M jobs, b is at least M jobs past a, so the gain is some M^2 / 4 jobs' work wherever
 * a lies. Convex costs gain least at the earliest times that the plan could have, so those of
 * {@link LeastOffset} are used. A label that saves less than this for each setup by which it is
 * later cannot be optimal.
 */
public final class SpareSetupRule {
  public static final Scope SCOPE = Scope.PLAIN_LINE.and(Scope.SLOPED_SUM, Scope.ANY_SECOND);

  /**
   * The gain as a price for each tick of offset above {@code from}, for labels from there up. One
   * is beaten if its cost and price together are {@code margin} or more above an earlier label's.
   * The margin is the price of one setup, since only whole setups are sure to gain; without one,
   * the price says nothing.
   */
  public record Price(long from, long perTick, long margin) {
    public static final Price NONE = new Price(0, 0, 0);

    public long of(long offset) {
      return perTick * (offset - from);
    }
  }

  /** Places for a are tried in stretches of this part of the backlog, each at its worst. */
  private static final int STRETCHES_A_BACKLOG = 16;

  private static final int JOBS_A_PIECE = 16;

  private final Pass pass;
  private final SingleMachine machine;
  private final SumRanges costs;
  private final long[] rate;

  /** The gain holds for a label at or above this, beside one that is a setup earlier. */
  private LeastOffset floor;

  private long gain;
  private long effort;

  /** Takes a machine whose setup is above 0. */
  public SpareSetupRule(Pass pass, SingleMachine machine, SumRanges costs) {
    this.pass = pass;
    this.machine = machine;
    this.costs = costs;
    rate = ((ShapedCosts) pass.costs).rate;
    floor = new LeastOffset(machine, 0, 0);
  }

  /**
   * Works the gain out for labels at j from {@code time} up, and returns the steps that it took.
   */
  public long measure(int j, long time) {
    floor = new LeastOffset(machine, j, time);
    LeastOffset ahead = new LeastOffset(machine, j, time);
    effort = 0;
    long least = Long.MAX_VALUE;
    long sooner = 0;
    for (int a = j; a < machine.jobs && sooner < least; ) {
      long offset = ahead.at(a);
      int b = machine.firstReadyAfter(offset + machine.work[a] - machine.setup);
      int stretchEnd = Math.min(machine.jobs, a + Math.max(1, (b - a) / STRETCHES_A_BACKLOG));
      if (b <= machine.jobs) {
        least = Math.min(least, sooner + cutGain(offset, stretchEnd - 1, b));
      }
      while (a < stretchEnd) {
        int pieceEnd = Math.min(stretchEnd, a + JOBS_A_PIECE);
        long end = ahead.at(a + 1) - machine.setup + machine.work[a];
        sooner += gain(a, pieceEnd, end, machine.setup);
        a = pieceEnd;
      }
    }
    gain = Math.min(least, sooner);
    return effort;
  }

  private long cutGain(long offset, int a, int b) {
    int m = (a + b) >>> 1;
    return m <= a
        ? 0
        : gain(a, m, offset + machine.work[m], machine.setup + machine.work[b] - machine.work[m]);
  }

  /** Returns what jobs (i..j] save by ending at {@code end} rather than {@code delay} later. */
  private long gain(int i, int j, long end, long delay) {
    effort += costs.effort(j - i);
    return costs.cost(i, j, end + delay) - costs.cost(i, j, end);
  }

  /** Stands in for {@link #trim} at the prefixes (i..j]. */
  public Price priceOver(int i, int j) {
    for (int job = i; job < j; job++) {
      passOver(job);
    }
    long perTick = gain / machine.setup;
    return new Price(floor.at(j) - machine.setup, perTick, perTick * machine.setup);
  }

  /** A job that is done can have added at most this to the gain. */
  private void passOver(int job) {
    gain = Math.max(0, gain - machine.setup * rate[job]);
  }

  /** Takes from the front of prefix j each label that an earlier one beats. */
  public void trim(ParetoFront front, int j) {
    if (gain == 0) {
      return;
    }
    passOver(j - 1);
    double price = (double) gain / machine.setup;
    long from = from(j);
    int kept = 0;
    while (kept < front.size && front.time[kept] < from) {
      kept++;
    }
    // Any witness is sound; the best at this price beats the most.
    int witness = kept++;
    for (int index = kept; index < front.size; index++) {
      long delay = front.time[index] - front.time[witness];
      long saving = front.cost[witness] - front.cost[index];
      if (saving >= delay * price) {
        witness = kept;
        front.move(index, kept++);
      } else if (!pass.fires(SCOPE, saving < delay / machine.setup * gain)) {
        front.move(index, kept++);
      }
    }
    front.size = Math.min(front.size, kept);
  }

  /** Returns the earliest label at j that others can be compared with. */
  private long from(int j) {
    return floor.at(j) - machine.setup + machine.work[j];
  }

  /** Returns whether a label at j is beaten by the last one of the front. */
  public boolean excludes(ParetoFront front, int j, long time, long cost) {
    int last = front.size - 1;
    return last >= 0
        && time > front.time[last]
        && front.time[last] >= from(j)
        && front.cost[last] - cost < (time - front.time[last]) / machine.setup * gain;
  }
}
