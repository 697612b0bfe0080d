package dev.batchline.search;

import dev.batchline.model.Instance;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Draws what can be proved over all orders from the busiest machines, as far as time allows. */
final class Relaxation {
  /** The number of machines times the number of cells that is worth reading. */
  private static final long MOST_WORK = 400_000_000;

  private Relaxation() {}

  /** Returns null if it has proved that no order keeps the deadlines. */
  static @Nullable Bounds of(Judge judge, Clock clock, long until) {
    Instance instance = judge.floor.instance;
    long[] earliest = Bottleneck.earliestEnds(instance);
    long[] deadline = instance.times.deadline().values;
    for (int job = 0; job < instance.jobs; job++) {
      if (earliest[job] > deadline[job]) {
        return null;
      }
    }
    OneMachineBound first = new OneMachineBound(instance, judge.costs.source, earliest);
    OneMachineBound second =
        judge.then == null ? null : new OneMachineBound(instance, judge.then.source, earliest);
    int[] byLoad =
        Ranking.roughly(
            Ranking.given(instance.time.length),
            machine -> (double) -instance.times.machines().get(machine).total);
    long affordable = Math.max(1, MOST_WORK / instance.jobs / (byLoad.length + 32));
    for (int index : Arrays.copyOf(byLoad, (int) Math.min(affordable, byLoad.length))) {
      if (clock.isPast(until)) {
        break;
      }
      Bottleneck machine = new Bottleneck(instance, index);
      if (instance.hasDeadlines() && machine.overrunning(deadline).length > 0) {
        return null;
      }
      first.raise(machine, clock, until);
      if (second != null) {
        second.raise(machine, clock, until);
      }
    }
    return new Bounds(first.value(), second == null ? 0 : second.value());
  }
}
