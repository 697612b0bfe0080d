package dev.batchline.search;

import dev.batchline.model.Plan;

/** A plan as one int a position: the job, with a low bit that is set if it ends its batch. */
final class Slots {
  static final int LAST = 1;

  private Slots() {}

  static int of(int job, boolean last) {
    return job << 1 | (last ? LAST : 0);
  }

  static int job(int slot) {
    return slot >> 1;
  }

  static boolean isLast(int slot) {
    return (slot & LAST) != 0;
  }

  /** Returns the first position of the batch that holds {@code position}. */
  static int start(int[] slots, int position) {
    while (position > 0 && !isLast(slots[position - 1])) {
      position--;
    }
    return position;
  }

  /** Returns the position after the batch that holds {@code position}. */
  static int end(int[] slots, int position) {
    while (!isLast(slots[position])) {
      position++;
    }
    return position + 1;
  }

  static int[] order(int[] slots) {
    int[] order = new int[slots.length];
    for (int position = 0; position < slots.length; position++) {
      order[position] = job(slots[position]);
    }
    return order;
  }

  static int[] cut(int[] order, int[] ends) {
    int[] slots = new int[order.length];
    for (int position = 0; position < slots.length; position++) {
      slots[position] = of(order[position], false);
    }
    for (int end : ends) {
      slots[end - 1] |= LAST;
    }
    return slots;
  }

  static Plan toPlan(int[] slots) {
    int batches = 0;
    for (int slot : slots) {
      batches += slot & LAST;
    }
    int[] ends = new int[batches];
    for (int batch = 0; batch < batches; batch++) {
      ends[batch] = end(slots, batch == 0 ? 0 : ends[batch - 1]);
    }
    return new Plan(order(slots), ends);
  }
}
