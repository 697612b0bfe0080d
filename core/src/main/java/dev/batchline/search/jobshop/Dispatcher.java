package dev.batchline.search.jobshop;

import dev.batchline.search.jobshop.DispatchRule.RuleSetting;
import dev.batchline.shop.jobshop.MachineClock;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Builds a plan by running the shop under a rule: whenever a machine is free, it takes the most
 * urgent step in its queue, and fills the batch from the steps behind. For one thread.
 */
final class Dispatcher {
  // How far down its queue a machine looks for the next step, and for steps to fill the batch.
  private static final int CANDIDATES = 48;
  private static final int FILLERS = 256;

  private static final int GAP_REACH = 64;
  private static final int EVENTS_BETWEEN_CHECKS = 1 << 12;

  private final Floor floor;
  private final BatchGraph graph;
  private final Urgencies urgencies;
  private final Booking booking;
  private final Backlog backlog;
  private final MachineQueue[] queues;

  /** A step's arrival has its number, and a machine's turn its number after all the steps. */
  private final EventHeap events = new EventHeap();

  // By step: when it should begin, its order's work per rate, its priority, its queues.
  private final double[] due;
  private final double[] workPerRate;
  private final double[] priority;
  private final int[] queuedAt;

  /** By option, whether its step is booked or its machine has passed it on. */
  private final boolean[] gone;

  private final boolean[] awake;

  /** By machine, the batch that it has in hand or has had last. Chains may have booked more. */
  private final Node[] inHand;

  private final double[] familyShare;
  private DispatchRule rule;
  private double foresight;

  Dispatcher(BatchGraph graph, Urgencies urgencies, DispatchRule first) {
    this.graph = graph;
    this.urgencies = urgencies;
    rule = first;
    floor = graph.floor;
    booking = new Booking(graph);
    backlog = new Backlog(floor, booking.head, this::announce);
    queues = new MachineQueue[floor.clocks.length];
    Arrays.setAll(queues, machine -> new MachineQueue());
    due = new double[floor.steps.count];
    workPerRate = new double[due.length];
    priority = new double[due.length];
    queuedAt = new int[due.length];
    gone = new boolean[floor.options.step.length];
    awake = new boolean[queues.length];
    inHand = new Node[queues.length];
    familyShare = new double[floor.shop.families().size()];
    for (int step = 0; step < due.length; step++) {
      double work = floor.usualTime / 4 + (double) (floor.leastTime[step] + floor.tail[step]);
      workPerRate[step] =
          floor.usualTime * StrictMath.log(work / urgencies.rate[floor.steps.job[step]]);
    }
  }

  /** Returns the priority that the last run gave an order's first step. */
  double priorityOf(int job) {
    return priority[floor.steps.first[job]];
  }

  /** Fills the graph, and returns whether that ended in time with a plan that can be timed. */
  boolean run(DispatchRule chosen, BooleanSupplier mustStop) {
    prepare(chosen);
    boolean byList = rule.get(RuleSetting.BY_LIST) > 0;
    for (int count = 1; !events.isEmpty() && !booking.broken; count++) {
      if (count % EVENTS_BETWEEN_CHECKS == 0 && mustStop.getAsBoolean()) {
        return false;
      }
      double now = events.firstKey();
      int event = events.poll();
      if (byList) {
        booking.book(event, -1);
        backlog.booked(event);
      } else if (event < due.length) {
        enqueue(event, now);
      } else {
        takeTurn(event - due.length, now);
      }
    }
    return !booking.broken;
  }

  private void prepare(DispatchRule chosen) {
    rule = chosen;
    foresight = rule.get(RuleSetting.FORESIGHT) * floor.usualTime;
    booking.reset();
    // By list, each step looks for a gap on each of its machines.
    int machinesAStep = rule.get(RuleSetting.BY_LIST) > 0 ? gone.length / due.length : 1;
    booking.reach = Math.max(1, GAP_REACH / machinesAStep / machinesAStep);
    booking.setupWeight = Math.min(rule.get(RuleSetting.SETUP), 2);
    booking.slownessWeight = rule.get(RuleSetting.SLOWNESS);
    events.clear();
    Arrays.stream(queues).forEach(MachineQueue::clear);
    Arrays.fill(gone, false);
    Arrays.fill(awake, false);
    Arrays.setAll(inHand, machine -> graph.heads[machine].previous);
    double lead = rule.get(RuleSetting.LEAD);
    for (int place = due.length - 1; place >= 0; place--) {
      int step = floor.sorted[place];
      double latest = urgencies.due[floor.steps.job[step]];
      for (int later : floor.after[step]) {
        latest = Math.min(latest, due[later]);
      }
      due[step] = latest - lead * (double) (floor.leastTime[step] + floor.steps.wait[step]);
    }
    backlog.start();
  }

  private void announce(int step) {
    double ready = (double) graph.ready(step);
    priority[step] =
        rule.get(RuleSetting.DUE) * due[step]
            + rule.get(RuleSetting.WORK_PER_RATE) * workPerRate[step]
            + rule.get(RuleSetting.ARRIVAL) * ready
            + rule.get(RuleSetting.TIME) * (double) floor.leastTime[step]
            + rule.shifts[floor.steps.job[step]];
    events.add(rule.get(RuleSetting.BY_LIST) > 0 ? priority[step] : ready - foresight, step);
  }

  private void enqueue(int step, double now) {
    queuedAt[step] = floor.usable[step].length;
    for (int option : floor.usable[step]) {
      int machine = floor.options.machine[option];
      queues[machine].add(option, priority[step] + forgiven(step, now));
      if (!awake[machine]) {
        awake[machine] = true;
        events.add(now, due.length + machine);
      }
    }
  }

  /** Returns what the rule adds back to a priority for the time by which the step is overdue. */
  private double forgiven(int step, double now) {
    return rule.get(RuleSetting.DUE)
        * Math.max(0, 1 - rule.get(RuleSetting.OVERDUE))
        * Math.max(0, now - due[step]);
  }

  private void takeTurn(int machine, double now) {
    MachineQueue queue = queues[machine];
    Node last = lastBegun(machine, now);
    double free = (double) last.leastEndBehind((long) now, 0, 0);
    int count = queue.front(CANDIDATES, gone);
    if (count > 0 && free <= Math.max(0, now)) {
      int option = choose(queue, count, last, free);
      int step = floor.options.step[option];
      if (queuedAt[step] > 1 && isBetterElsewhere(option, last, free)) {
        gone[option] = true;
        queuedAt[step]--;
      } else if (!last.next.isHead && !fitsBeforeNext(option, last, (long) free)) {
        inHand[machine] = last.next;
      } else {
        booking.book(step, option);
        taken(step);
        Node node = graph.batchOf[step];
        fill(node, step, queue);
        // A chain that has had to go further on leaves the machine free to take another step.
        inHand[machine] = node.previous == last ? node : last;
      }
    }
    awake[machine] = count > 0;
    if (count > 0) {
      events.add(Math.max(now, free), due.length + machine);
    }
  }

  private boolean fitsBeforeNext(int option, Node last, long now) {
    int family = floor.steps.family[floor.options.step[option]];
    long setup = last.clock.setup(last.family, family, floor.options.setup[option]);
    return last.leastEndBehind(now, setup, floor.options.time[option]) <= last.next.start;
  }

  private Node lastBegun(int machine, double now) {
    while (!inHand[machine].next.isHead && (double) inHand[machine].next.start <= now) {
      inHand[machine] = inHand[machine].next;
    }
    return inHand[machine];
  }

  private int choose(MachineQueue queue, int count, Node last, double now) {
    MachineClock clock = last.clock;
    double emptyRoom = clock.mostSteps > 1 ? rule.get(RuleSetting.EMPTY_ROOM) * floor.usualTime : 0;
    for (int rank = 0; emptyRoom > 0 && rank < 2 * count; rank++) {
      int step = floor.options.step[queue.option(rank < count ? rank : rank - count)];
      double share =
          Math.max(1.0 / clock.mostSteps, (double) floor.steps.size[step] / clock.capacity);
      familyShare[floor.steps.family[step]] =
          rank < count ? 0 : familyShare[floor.steps.family[step]] + share;
    }
    int best = queue.option(0);
    double least = Double.MAX_VALUE;
    for (int rank = 0; rank < count; rank++) {
      int option = queue.option(rank);
      int step = floor.options.step[option];
      int family = floor.steps.family[step];
      double lost = (double) clock.setup(last.family, family, floor.options.setup[option]);
      lost += foresight > 0 ? Math.max(0, (double) graph.ready(step) - now) : 0;
      double score =
          priority[step]
              + forgiven(step, now)
              + rule.get(RuleSetting.SETUP) * lost
              + rule.get(RuleSetting.SLOWNESS) * slowness(option)
              - emptyRoom * Math.min(1, familyShare[family]);
      if (score < least) {
        least = score;
        best = option;
      }
    }
    return best;
  }

  private double slowness(int option) {
    return (double) (floor.options.time[option] - floor.leastTime[floor.options.step[option]]);
  }

  private boolean isBetterElsewhere(int option, Node last, double now) {
    if (last.clock.isPlain && last.clock.staysOpen && slowness(option) == 0) {
      return false;
    }
    double here = estimate(option, now);
    for (int other : floor.usable[floor.options.step[option]]) {
      if (!gone[other] && other != option && estimate(other, now) < here) {
        return true;
      }
    }
    return false;
  }

  private double estimate(int option, double now) {
    Node last = lastBegun(floor.options.machine[option], now);
    long time = floor.options.time[option];
    long end = last.leastEndBehind((long) now, floor.leastSetup(option), time);
    boolean closed = !last.clock.staysOpen && last.clock.overrun(end - time, end) > 0;
    return (double) (closed ? end + floor.horizon : end)
        + rule.get(RuleSetting.SLOWNESS) * slowness(option);
  }

  private void taken(int step) {
    for (int option : floor.usable[step]) {
      gone[option] = true;
    }
  }

  /** Adds steps from the queue to a batch, and then lets all of them go on. */
  private void fill(Node node, int first, MachineQueue queue) {
    boolean mayGrow = node.count == 1 && booking.length[first] == 1 && node.next.isHead;
    int count =
        node.clock.mostSteps > 1 && queue == queues[node.clock.machine]
            ? queue.front(FILLERS, gone)
            : 0;
    int[] joined = new int[count + 1];
    int size = 0;
    joined[size++] = first;
    // Steps that begin a chain come last, since the batch's times must not change after them.
    for (int rank = 0; rank < 2 * count && node.count < node.clock.mostSteps; rank++) {
      int option = queue.option(rank < count ? rank : rank - count);
      int step = floor.options.step[option];
      if (gone[option] || !node.accepts(option)) {
        continue;
      }
      if (rank < count && mayGrow && booking.length[step] == 1 && isWorthGrowing(node, option)) {
        booking.extend(node, option);
      } else if (rank >= count && booking.joinsUnnoticed(node, option, graph.ready(step))) {
        booking.book(step, option);
      } else {
        continue;
      }
      taken(step);
      joined[size++] = step;
    }
    for (int index = 0; index < size; index++) {
      backlog.booked(joined[index]);
    }
  }

  private boolean isWorthGrowing(Node node, int option) {
    long work = node.workWith(option);
    return (node.clock.parallel
            || (double) work <= rule.get(RuleSetting.SERIAL_WORK) * (double) node.setup)
        && (node.clock.isPlain
            || node.clock.leastEnd(0, node.start, node.setup, work) <= floor.horizon);
  }
}
