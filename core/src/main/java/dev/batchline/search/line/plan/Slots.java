package dev.batchline.search.line.plan;

import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A plan as one long a position: a job, its batch machine, and whether it ends its batch. A batch's
 * jobs stand together, and each machine's batches are in their order. Component machines take the
 * kept jobs first, and then the others as they stand here.
 */
public final class Slots {
  private Slots() {}

  public static long of(int job, int machine, boolean last) {
    return (long) machine << Integer.SIZE | job << 1 | (last ? 1 : 0);
  }

  public static int job(long slot) {
    return (int) slot >> 1;
  }

  public static int machine(long slot) {
    return (int) (slot >>> Integer.SIZE);
  }

  public static boolean isLast(long slot) {
    return (slot & 1) != 0;
  }

  /** Returns the first position of the batch that holds {@code position}. */
  public static int start(long[] slots, int position) {
    while (position > 0 && !isLast(slots[position - 1])) {
      position--;
    }
    return position;
  }

  /** Returns the position after the batch that holds {@code position}. */
  public static int end(long[] slots, int position) {
    while (!isLast(slots[position])) {
      position++;
    }
    return position + 1;
  }

  /** Returns a plan's batches, in the order of their first jobs. */
  public static long[] of(Plan plan) {
    long[] slots = new long[plan.ends[plan.ends.length - 1]];
    for (int batch = 0, position = 0; batch < plan.ends.length; batch++) {
      for (; position < plan.ends[batch]; position++) {
        slots[position] =
            of(plan.job(position), plan.machine(batch), position + 1 == plan.ends[batch]);
      }
    }
    return slots;
  }

  /** Returns the plan in which the first {@code kept} jobs keep their places. */
  public static Plan toPlan(long[] slots, Instance instance, int kept) {
    IntStream others = Arrays.stream(slots).mapToInt(Slots::job).filter(job -> job >= kept);
    int[] order = IntStream.concat(IntStream.range(0, kept), others).toArray();
    if (!instance.shop.hasSeveralMachines()) {
      IntStream ends = IntStream.rangeClosed(1, slots.length).filter(end -> isLast(slots[end - 1]));
      return new Plan(order, ends.toArray());
    }
    return onMachines(slots, order);
  }

  /** Returns a plan for {@code goal.select(order)} as one for the goal itself. */
  public static Plan inOrder(Plan selected, int[] order, Instance instance) {
    if (!instance.shop.hasSeveralMachines()) {
      return new Plan(order, selected.ends);
    }
    long[] slots = of(selected);
    Arrays.setAll(slots, at -> of(order[job(slots[at])], machine(slots[at]), isLast(slots[at])));
    return onMachines(slots, order);
  }

  private static Plan onMachines(long[] slots, int[] order) {
    int[] machineOf = new int[slots.length];
    int[] batchOf = new int[slots.length];
    int batch = 0;
    for (long slot : slots) {
      machineOf[job(slot)] = machine(slot);
      batchOf[job(slot)] = batch;
      batch += isLast(slot) ? 1 : 0;
    }
    return Plan.onMachines(order, machineOf, batchOf);
  }
}
