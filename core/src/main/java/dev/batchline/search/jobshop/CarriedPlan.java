package dev.batchline.search.jobshop;

import dev.batchline.model.jobshop.Previous;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Builds today's plan from the previous one. Each step keeps its machine, batch and turn as far as
 * the rules allow. New orders come last, and delay nothing.
 */
final class CarriedPlan {
  private final Floor floor;
  private final BatchGraph graph;
  private final Previous previous;
  private final Booking booking;
  private final EventHeap turns = new EventHeap();
  private final double[] turn;

  /** Whether chains are booked as a whole, which keeps their max-waits but may move steps. */
  private final boolean byChains;

  private CarriedPlan(BatchGraph graph, Previous previous, boolean byChains) {
    this.graph = graph;
    this.previous = previous;
    this.byChains = byChains;
    floor = graph.floor;
    booking = new Booking(graph);
    turn = new double[floor.steps.count];
    int[] old =
        IntStream.range(0, turn.length)
            .filter(step -> previous.machine()[step] != Previous.NEW)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(step -> previous.start()[step])
                    .thenComparingInt(step -> previous.batch()[step]))
            .mapToInt(step -> step)
            .toArray();
    Arrays.setAll(turn, step -> turn.length + dueOf(floor.steps.job[step]));
    for (int rank = 0; rank < old.length; rank++) {
      turn[old[rank]] = rank;
    }
    // A new step that old ones wait for must not hold them up for longer than it has to.
    for (int place = turn.length - 1; place >= 0; place--) {
      int step = floor.sorted[place];
      for (int later : floor.after[step]) {
        boolean isNew = previous.machine()[step] == Previous.NEW;
        turn[step] = isNew ? Math.min(turn[step], turn[later] - 0.5) : turn[step];
      }
    }
  }

  private double dueOf(int job) {
    return (double)
        Math.max(0, Math.min(floor.horizon, floor.shop.orders().times.due().values[job]));
  }

  /** Fills the graph, and returns whether no step was found that could not be booked. */
  static boolean build(BatchGraph graph, Previous previous, boolean byChains) {
    return new CarriedPlan(graph, previous, byChains).build();
  }

  private boolean build() {
    booking.reset();
    int[] head = booking.head.clone();
    for (int step = 0; !byChains && step < head.length; step++) {
      boolean isOld = turn[booking.head[step]] < turn.length - 0.5;
      head[step] = isOld ? step : head[step];
      booking.length[step] = isOld ? 1 : booking.length[step];
    }
    Backlog backlog = new Backlog(floor, head, step -> turns.add(turn[step], step));
    backlog.start();
    // The batches that may still grow, since nothing is booked that waits for them.
    Node[] open = new Node[floor.clocks.length];
    while (!turns.isEmpty()) {
      int step = turns.poll();
      int option = oldOption(step);
      for (int earlier : floor.before[step]) {
        Node node = graph.batchOf[earlier];
        open[node.clock.machine] =
            open[node.clock.machine] == node ? null : open[node.clock.machine];
      }
      Node last = option < 0 || byChains ? null : open[floor.options.machine[option]];
      if (last != null
          && last.next.isHead
          && previous.batch()[last.steps[0]] == previous.batch()[step]
          && last.accepts(option)) {
        booking.extend(last, option);
      } else {
        // Batches that max-waits will hold back have no gaps to count on.
        boolean findsGaps = byChains || (option < 0 && !floor.hasMaxWaits);
        booking.reach = findsGaps ? Integer.MAX_VALUE : 0;
        booking.checksMaxWaits = byChains || booking.length[step] > 1;
        booking.book(step, option);
        open[graph.batchOf[step].clock.machine] = option < 0 ? null : graph.batchOf[step];
      }
      backlog.booked(step);
    }
    return !booking.broken;
  }

  /** Returns a step's option on its old machine, or -1 if it is new or cannot go there now. */
  private int oldOption(int step) {
    int option = floor.optionOn(step, previous.machine()[step]);
    if (option < 0) {
      return -1;
    }
    Node last = graph.heads[floor.options.machine[option]].previous;
    long time = floor.options.time[option];
    long end = last.clock.leastEnd(last.end, graph.ready(step), floor.options.setup[option], time);
    return end <= floor.horizon && last.clock.overrun(end - time, end) == 0 ? option : -1;
  }
}
