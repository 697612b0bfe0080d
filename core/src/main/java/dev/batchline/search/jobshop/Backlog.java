package dev.batchline.search.jobshop;

/**
 * Knows which of a {@link Booking}'s chains can be booked next, since all that they wait for is.
 * For one thread.
 */
final class Backlog {
  /** Hears of each chain, by its first step, when it can be booked. */
  interface Listener {
    void becomesReady(int step);
  }

  private final Floor floor;
  private final int[] head;
  private final Listener listener;
  private final int[] allWaits;
  private final int[] waits;

  /** Takes each step's chain by its first step. */
  Backlog(Floor floor, int[] head, Listener listener) {
    this.floor = floor;
    this.head = head;
    this.listener = listener;
    allWaits = new int[head.length];
    waits = new int[head.length];
    for (int step : floor.free) {
      for (int earlier : floor.before[step]) {
        allWaits[head[step]] += head[earlier] != head[step] && !floor.isFixed[earlier] ? 1 : 0;
      }
    }
  }

  void start() {
    System.arraycopy(allWaits, 0, waits, 0, waits.length);
    for (int step : floor.free) {
      if (head[step] == step && allWaits[step] == 0) {
        listener.becomesReady(step);
      }
    }
  }

  /** Notes that the chain which begins with a step is booked. */
  void booked(int first) {
    for (int place = floor.place[first];
        place < head.length && head[floor.sorted[place]] == first;
        place++) {
      int step = floor.sorted[place];
      for (int later : floor.after[step]) {
        if (head[later] != first && !floor.isFixed[step] && --waits[head[later]] == 0) {
          listener.becomesReady(head[later]);
        }
      }
    }
  }
}
