package dev.batchline.search.plan;

import dev.batchline.model.Plan;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A plan as one int a position: the job, with a low bit that is set if it ends its batch. */
public final class Slots {
  public static final int LAST = 1;

  private Slots() {}

  public static int of(int job, boolean last) {
    return job << 1 | (last ? LAST : 0);
  }

  public static int job(int slot) {
    return slot >> 1;
  }

  public static boolean isLast(int slot) {
    return (slot & LAST) != 0;
  }

  /** Returns the first position of the batch that holds {@code position}. */
  public static int start(int[] slots, int position) {
    while (position > 0 && !isLast(slots[position - 1])) {
      position--;
    }
    return position;
  }

  /** Returns the position after the batch that holds {@code position}. */
  public static int end(int[] slots, int position) {
    while (!isLast(slots[position])) {
      position++;
    }
    return position + 1;
  }

  public static int[] order(int[] slots) {
    return Arrays.stream(slots).map(Slots::job).toArray();
  }

  public static int[] cut(int[] order, int[] ends) {
    int[] slots = Arrays.stream(order).map(job -> of(job, false)).toArray();
    for (int end : ends) {
      slots[end - 1] |= LAST;
    }
    return slots;
  }

  public static Plan toPlan(int[] slots) {
    IntStream ends = IntStream.rangeClosed(1, slots.length).filter(end -> isLast(slots[end - 1]));
    return new Plan(order(slots), ends.toArray());
  }
}
