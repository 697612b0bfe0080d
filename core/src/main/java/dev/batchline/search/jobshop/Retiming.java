package dev.batchline.search.jobshop;

import dev.batchline.model.Column;
import java.util.ArrayList;
import java.util.List;

/**
 * Prices a graph's trial by timing just what it changes. For one thread.
 *
 * <p>Batches are timed in about the order of their starts, and a change is passed on only where it
 * may matter. The order need not be exact: a batch that is reached again is timed again. If that
 * goes on and on, batches wait for each other, and the trial is refused.
 *
 * <p>Most trials are bad, and are given up early. Each batch has a flow: what a tick's delay of it
 * costs along the chains that it holds up. For convex costs and plain machines, flow times change
 * is a lower bound on what the rest of the timing would add. Elsewhere it is a guess, which can
 * lose a good move but never accepts a bad one.
 */
final class Retiming {
  static final int MACHINE = -1;
  static final int NOTHING = -2;
  static final double REFUSED = Double.POSITIVE_INFINITY;

  /** In a very large shop, a change that spreads further is not worth the time that it takes. */
  private static final int MOST_WORK = 3000;

  /** A trial's edits may lie days apart. After so many batches it is judged by those so far. */
  private static final int WORK_BEFORE_GUESS = 30;

  private static final int MOST_VISITS = 6;
  private static final int MOST_VISITS_WITH_HOLDS = 24;

  /** The flows are renewed once the batches timed since are so many times all there are. */
  private static final int STALE_AFTER = 8;

  final BatchGraph graph;
  final Tally tally;
  final Prices prices;
  final Agenda agenda;

  /** The first {@link #criticalCount} are the free steps with more than the mean flow. */
  final int[] critical;

  int criticalCount;

  /** By job, how much it and the jobs before it cost more than they would alone in the shop. */
  final double[] regrets;

  /** The number of batches timed so far. */
  long work;

  private final Floor floor;
  private final long[] completion;
  private final Journal completions;
  private final int mostVisits;
  private final List<Node> changedLanes = new ArrayList<>();
  private int moreMoved;
  private long renewed;
  private boolean stale;
  private double rise;
  private double expected;

  Retiming(BatchGraph graph, Tally tally) {
    this.graph = graph;
    this.tally = tally;
    floor = graph.floor;
    prices = new Prices(tally);
    agenda = new Agenda(graph);
    completion = new long[floor.jobs];
    completions = new Journal(completion);
    mostVisits = floor.hasMaxWaits ? MOST_VISITS_WITH_HOLDS : MOST_VISITS;
    critical = new int[floor.free.length];
    regrets = new double[floor.jobs];
  }

  /** Must follow each change of the graph from outside. */
  void start() {
    tally.recount(graph);
    agenda.gather();
    for (int job = 0; job < floor.jobs; job++) {
      completion[job] = graph.completion(job);
    }
  }

  /** Must follow {@link #start}, and each change of the prices. */
  void reprice(double softness) {
    prices.centre(graph, softness);
    renewFlows();
    for (int index = 0; index < agenda.count; index++) {
      agenda.sorted[index].energy = prices.ofBatch(agenda.sorted[index]);
    }
  }

  private void renewFlows() {
    agenda.sort();
    for (int index = 0; index < agenda.count; index++) {
      agenda.sorted[index].flow = 0;
    }
    long span = (long) Math.max(1, floor.usualTime / 8);
    for (int job = 0; job < floor.jobs; job++) {
      long from = Math.max(0, completion[job] - span);
      double energy = prices.ofJob(job, completion[job]);
      double least = prices.ofJob(job, Math.min(completion[job], floor.earliestCompletion[job]));
      regrets[job] = (job == 0 ? 0 : regrets[job - 1]) + (energy - least);
      for (int step : floor.last[job]) {
        if (graph.done[step] == completion[job]) {
          graph.batchOf[step].flow += (energy - prices.ofJob(job, from)) / (double) span;
          break;
        }
      }
    }
    double total = 0;
    for (int index = agenda.count - 1; index >= 0; index--) {
      passFlowBack(agenda.sorted[index]);
      total += agenda.sorted[index].flow;
    }
    criticalCount = 0;
    for (int step : floor.free) {
      if (graph.batchOf[step].flow * agenda.count > total) {
        critical[criticalCount++] = step;
      }
    }
    renewed = work;
    stale = false;
  }

  private void passFlowBack(Node node) {
    long lead = node.clock.anticipatory ? node.setup : 0;
    long latest = node.previous.end + lead;
    node.waitsFor = MACHINE;
    for (int member = 0; member < node.count; member++) {
      int step = node.steps[member];
      if (floor.steps.release[step] > latest) {
        latest = floor.steps.release[step];
        node.waitsFor = NOTHING;
      }
      for (int earlier : floor.before[step]) {
        if (graph.done[earlier] > latest) {
          latest = graph.done[earlier];
          node.waitsFor = earlier;
        }
      }
    }
    if (node.waitsFor != NOTHING) {
      (node.waitsFor == MACHINE ? node.previous : graph.batchOf[node.waitsFor]).flow += node.flow;
    }
  }

  /**
   * Returns by how much the trial raises the energy, or {@link #REFUSED}. It must then be accepted
   * or rejected.
   *
   * @param allowed the rise above which the trial may be refused
   * @param mayGuess whether the flows may decide that early
   */
  double price(double allowed, boolean mayGuess) {
    rise = 0;
    expected = 0;
    int reshaped = seed();
    if (reshaped < 0) {
      return REFUSED;
    }
    moreMoved = tally.movedCount.rise(graph);
    rise += prices.ofMovedStep() * moreMoved;
    long first = work;
    for (Node node = agenda.next(); !node.isHead; node = agenda.next()) {
      work++;
      reshaped -= node.reshaped && node.visits == 0 ? 1 : 0;
      boolean guesses = mayGuess && (reshaped == 0 || work - first > WORK_BEFORE_GUESS);
      if (!retime(node) || work - first > MOST_WORK || (guesses && rise + expected > allowed)) {
        return REFUSED;
      }
    }
    return rise <= allowed && !hasIdleCycle() ? rise : REFUSED;
  }

  /** Returns the number of batches that must be timed, or -1 if one breaks its limits. */
  private int seed() {
    int edited = graph.touchedCount;
    changedLanes.clear();
    for (int index = 0; index < edited; index++) {
      Node node = graph.touched[index];
      if (!node.keepsLimits()) {
        return -1;
      } else if (node.count == 0) {
        graph.drop(node);
        rise -= node.energy;
      }
      if (!changedLanes.contains(graph.heads[node.clock.machine])) {
        changedLanes.add(graph.heads[node.clock.machine]);
      }
    }
    for (int index = 0; index < edited; index++) {
      Node next = graph.touched[index].next;
      if (!next.isHead && !next.dropped) {
        graph.reshape(next);
      }
    }
    int reshaped = 0;
    for (int index = 0; index < graph.touchedCount; index++) {
      Node node = graph.touched[index];
      if (!node.dropped) {
        agenda.enter(node);
        node.hold = 0;
        reshaped++;
      }
    }
    return reshaped;
  }

  private boolean retime(Node node) {
    if (!node.touched) {
      graph.touch(node);
      // What held it back may have moved too. If not, the later step holds it back again.
      node.hold = 0;
    }
    expected -= node.expected;
    node.expected = 0;
    long oldEnd = node.end;
    node.time(node.previous, graph.ready(node));
    if (node.end > floor.horizon || ++node.visits > mostVisits) {
      return false;
    }
    if (node.reshaped || !node.clock.staysOpen || node.fixed != null) {
      double energy = prices.ofBatch(node);
      rise += energy - node.energy;
      node.energy = energy;
    }
    if (node.end != oldEnd && !node.next.isHead) {
      pass(node.next, MACHINE, oldEnd, node.end, node.next.start);
    }
    for (int member = 0; member < node.count; member++) {
      finish(node.steps[member], node.end);
    }
    return !floor.hasMaxWaits || holdEarlierBatches(node);
  }

  private void finish(int step, long end) {
    long old = graph.done[step];
    long done = end + floor.steps.wait[step];
    if (done == old) {
      return;
    }
    graph.setDone(step, done);
    boolean limited = floor.steps.maxWait[step] != Column.ABSENT;
    for (int later : floor.after[step]) {
      Node node = graph.batchOf[later];
      pass(node, step, old, done, limited ? -1 : node.clock.anticipatory ? node.begin : node.start);
    }
    if (floor.isLast[step]) {
      int job = floor.steps.job[step];
      long time = Math.min(floor.horizon, graph.completion(job));
      rise += prices.ofJob(job, time) - prices.ofJob(job, completion[job]);
      completions.set(job, time);
    }
  }

  /** Passes a change of something that a batch waits for on to it, which needs it by then. */
  private void pass(Node node, int cause, long old, long now, long neededBy) {
    if (now > neededBy || (now < old && (old >= neededBy || node.isHindered))) {
      agenda.add(node);
      if (node.waitsFor == cause) {
        node.expected += node.flow * (double) (now - old);
        expected += node.flow * (double) (now - old);
      }
    }
  }

  private boolean holdEarlierBatches(Node node) {
    for (int member = 0; member < node.count; member++) {
      int step = node.steps[member];
      for (int earlier : floor.before[step]) {
        long limit = floor.steps.maxWait(earlier, step);
        Node held = graph.batchOf[earlier];
        if (limit == Column.ABSENT || (held.reshaped && held.visits == 0)) {
          continue;
        }
        if (node.begin - limit > held.end) {
          if (held.isRunning()) {
            return false;
          }
          graph.touch(held);
          held.hold = Math.max(held.hold, node.begin - limit);
          agenda.add(held);
        } else if (held.hold > 0 && !held.touched) {
          agenda.add(held);
        }
      }
    }
    return true;
  }

  /** Batches that take no time can wait for each other without any time rising. */
  private boolean hasIdleCycle() {
    for (int index = 0; index < graph.touchedCount; index++) {
      Node node = graph.touched[index];
      if (node.reshaped && !node.dropped && node.work == 0 && agenda.leadsBackTo(node)) {
        return true;
      }
    }
    return false;
  }

  void accept() {
    for (int write = 0; write < completions.size(); write++) {
      tally.setJob(completions.place(write), completion[completions.place(write)]);
    }
    for (int index = 0; index < graph.touchedCount; index++) {
      Node node = graph.touched[index];
      if (node.reshaped || !node.clock.staysOpen || node.fixed != null) {
        tally.setBatch(node);
      }
    }
    tally.moved += moreMoved;
    tally.movedCount.endTrial(true);
    changedLanes.forEach(agenda::relist);
    agenda.endTrial(true);
    completions.commit();
    graph.commit();
    stale = true;
    renewIfDue();
  }

  void reject() {
    tally.movedCount.endTrial(false);
    agenda.endTrial(false);
    completions.rollBack();
    graph.rollBack();
    renewIfDue();
  }

  private void renewIfDue() {
    if (stale && work - renewed > (long) STALE_AFTER * agenda.count) {
      renewFlows();
    }
  }
}
