package dev.batchline.search.jobshop;

import dev.batchline.model.jobshop.Previous;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds today's plan from the previous one, by booking the steps in their old order.
 *
 * <p>Done strictly, each step keeps its machine, batch and turn as far as the rules allow, and new
 * orders come last. But one late step then holds up all that was behind it. So it can also be done
 * with a tolerance: a step that is later than that gives up its turn, or goes to another machine,
 * and new steps come in when their due dates ask for it.
 */
final class CarriedPlan {
  static final double STRICT = Double.POSITIVE_INFINITY;

  /** A new order is taken to need so many times its work. */
  private static final int LEAD = 3;

  private static final int GAP_REACH = 64;

  private final Floor floor;
  private final BatchGraph graph;
  private final Previous previous;
  private final Booking booking;
  private final double tolerance;
  private final EventHeap turns = new EventHeap();

  /** By step, about when it is to begin. Old steps that began together differ by a fraction. */
  private final double[] turn;

  /** By machine, the batch that may still grow, since nothing is booked that waits for it. */
  private final @Nullable Node[] open;

  private CarriedPlan(BatchGraph graph, Previous previous, double tolerance) {
    this.graph = graph;
    this.previous = previous;
    this.tolerance = tolerance;
    floor = graph.floor;
    booking = new Booking(graph);
    open = new Node[floor.clocks.length];
    turn = new double[floor.steps.count];
    int[] old =
        IntStream.range(0, turn.length)
            .filter(step -> !isNew(step))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(step -> previous.start()[step])
                    .thenComparingInt(step -> previous.batch()[step]))
            .mapToInt(step -> step)
            .toArray();
    for (int rank = 0; rank < old.length; rank++) {
      turn[old[rank]] =
          tolerance == STRICT
              ? rank
              : (double) previous.start()[old[rank]] + (double) rank / old.length;
    }
    long[] due = floor.shop.orders().times.due().values;
    for (int place = turn.length - 1; place >= 0; place--) {
      int step = floor.sorted[place];
      if (isNew(step)) {
        double latest = (double) Math.min(floor.horizon, due[floor.steps.job[step]]);
        turn[step] =
            tolerance == STRICT
                ? turn.length + Math.max(0, latest)
                : latest - LEAD * (double) (floor.leastTime[step] + floor.tail[step]);
        // A new step that old ones wait for must not hold them up for longer than it has to.
        for (int later : floor.after[step]) {
          turn[step] = Math.min(turn[step], turn[later] - 0.5);
        }
      }
    }
  }

  /** Fills the graph, and returns whether no step was found that could not be booked. */
  static boolean build(BatchGraph graph, Previous previous, double tolerance) {
    return new CarriedPlan(graph, previous, tolerance).build();
  }

  private boolean isNew(int step) {
    return previous.machine()[step] == Previous.NEW;
  }

  private boolean build() {
    booking.reset();
    booking.keepsTurns = true;
    int[] head = booking.head.clone();
    // Strictly, old chains keep their places, and the timetable holds them back as it must.
    for (int step = 0; tolerance == STRICT && step < head.length; step++) {
      head[step] = isNew(booking.head[step]) ? head[step] : step;
      booking.length[step] = isNew(booking.head[step]) ? booking.length[step] : 1;
    }
    Backlog backlog =
        new Backlog(
            floor,
            head,
            step ->
                turns.add(
                    isOutOfTurn(step)
                        ? Math.max(turn[step], (double) graph.ready(step))
                        : turn[step],
                    step));
    backlog.start();
    while (!turns.isEmpty()) {
      int step = turns.poll();
      book(step);
      backlog.booked(step);
    }
    return !booking.broken;
  }

  private boolean isOutOfTurn(int step) {
    return tolerance < STRICT
        && (isNew(step) || (double) graph.ready(step) > turn[step] + tolerance);
  }

  private void book(int step) {
    for (int index = 0; index < booking.length[step]; index++) {
      for (int earlier : floor.before[booking.member(step, index)]) {
        int machine = graph.batchOf[earlier].clock.machine;
        open[machine] = open[machine] == graph.batchOf[earlier] ? null : open[machine];
      }
    }
    int option = isOutOfTurn(step) ? -1 : oldOption(step);
    Node last = option < 0 || booking.length[step] > 1 ? null : open[floor.options.machine[option]];
    if (last != null
        && last.next.isHead
        && previous.batch()[last.steps[0]] == previous.batch()[step]
        && last.accepts(option)) {
      booking.extend(last, option);
      return;
    }
    if (tolerance == STRICT) {
      // Batches that max-waits will hold back have no gaps to count on.
      booking.reach = option < 0 && !floor.hasMaxWaits ? Integer.MAX_VALUE : 0;
      booking.checksMaxWaits = booking.length[step] > 1;
      booking.book(step, option);
    } else {
      booking.reach = GAP_REACH;
      // On its old machine, all that passes a late step would count as moved; elsewhere just it
      // does.
      booking.moveWeight = isOutOfTurn(step) ? -floor.usualTime : tolerance;
      booking.book(step, -1);
    }
    Node node = graph.batchOf[step];
    boolean stays = option >= 0 && graph.optionOf[step] == option;
    open[node.clock.machine] = stays && booking.length[step] == 1 && node.count == 1 ? node : null;
  }

  /** Returns a step's option on its old machine, or -1 if it is new or cannot go there now. */
  private int oldOption(int step) {
    int option = floor.optionOn(step, previous.machine()[step]);
    if (option < 0) {
      return -1;
    }
    Node last = graph.heads[floor.options.machine[option]].previous;
    long time = floor.options.time[option];
    long end = last.leastEndBehind(graph.ready(step), floor.options.setup[option], time);
    return end <= floor.horizon && last.clock.overrun(end - time, end) == 0 ? option : -1;
  }
}
