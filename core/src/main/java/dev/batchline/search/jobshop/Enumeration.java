package dev.batchline.search.jobshop;

import dev.batchline.cost.CostFunction;
import dev.batchline.model.Shifts;
import dev.batchline.shop.jobshop.Timetable;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Tries every plan of a small shop, by branch and bound.
 *
 * <p>A branch appends one batch to one machine. With max-waits left aside, that batch's times are
 * then final. Each plan is met just once: in the order that always takes, of the batches that wait
 * for nothing, the one that begins first, and of those the one on the first machine.
 *
 * <p>In that order no later batch begins before the latest one, which gives each open step an
 * earliest end. Costs never fall with time, max-waits only delay, and no batch costs less than 0.
 * So a branch can be cut where a known plan is as good as those ends and the batches so far.
 */
final class Enumeration {
  static final int MOST_STEPS = 40;

  /** With no more steps than this, an enumeration is very likely to end. */
  static final int FEW_STEPS = 10;

  private static final int BRANCHES_BETWEEN_CHECKS = 1 << 10;

  /** The number of branches that the bound has cut. */
  long cut;

  private final Floor floor;
  private final BatchGraph graph;
  private final Tally tally;
  private final Incumbents best;
  private final BooleanSupplier mustStop;
  private final Scorer scorer;
  private final long[] earliest;
  private final long[] completion;
  private long branchesLeft;
  private boolean complete = true;

  Enumeration(Scorer scorer, Incumbents best, long branches, BooleanSupplier mustStop) {
    this.scorer = scorer;
    this.best = best;
    this.mustStop = mustStop;
    branchesLeft = branches;
    tally = scorer.tally;
    floor = tally.floor;
    graph = new BatchGraph(floor);
    earliest = new long[floor.steps.count];
    completion = new long[floor.jobs];
  }

  /** Offers the best plans to the incumbents, and returns whether no better one can exist. */
  boolean run() {
    graph.reset();
    branch(graph.nowhere, floor.free.length);
    return complete && branchesLeft > 0;
  }

  private void branch(Node latest, int open) {
    if (--branchesLeft % BRANCHES_BETWEEN_CHECKS == 0 && mustStop.getAsBoolean()) {
      branchesLeft = 0;
    }
    if (branchesLeft <= 0) {
      return;
    } else if (isHopeless(latest.begin)) {
      cut++;
    } else if (open == 0) {
      best.offer(scorer.score(graph.toPlan()));
      complete &= scorer.verdict != Timetable.Verdict.UNSETTLED;
    } else {
      for (Node head : graph.heads) {
        Node node = new Node(floor.shop, head.clock);
        node.previous = head.previous;
        node.next = head;
        grow(node, 0, latest, open);
      }
    }
  }

  /** Tries the batch with each further step from this one on. */
  private void grow(Node node, int from, Node latest, int open) {
    for (int step = from; step < earliest.length && branchesLeft > 0; step++) {
      int option = isAvailable(step) ? floor.optionOn(step, node.clock.machine) : -1;
      if (option >= 0 && node.accepts(option)) {
        node.add(option);
        if (node.count < node.clock.mostSteps) {
          grow(node, step + 1, latest, open);
        }
        append(node, latest, open);
        node.remove(step);
      }
    }
  }

  private boolean isAvailable(int step) {
    for (int earlier : floor.before[step]) {
      if (graph.batchOf[earlier] == graph.nowhere) {
        return false;
      }
    }
    return graph.batchOf[step] == graph.nowhere;
  }

  private void append(Node node, Node latest, int open) {
    branchesLeft--;
    node.time(node.previous, graph.ready(node));
    if (node.end > floor.horizon || node.overrun() > 0 || !comesAfter(node, latest)) {
      return;
    }
    node.link();
    for (int member = 0; member < node.count; member++) {
      graph.batchOf[node.steps[member]] = node;
      graph.done[node.steps[member]] = node.end + floor.steps.wait[node.steps[member]];
    }
    branch(node, open - node.count);
    for (int member = 0; member < node.count; member++) {
      graph.batchOf[node.steps[member]] = graph.nowhere;
    }
    node.unlink();
  }

  private boolean comesAfter(Node node, Node latest) {
    if (node.begin != latest.begin || node.clock.machine >= latest.clock.machine) {
      return node.begin >= latest.begin;
    }
    for (int member = 0; member < node.count; member++) {
      for (int earlier : floor.before[node.steps[member]]) {
        if (graph.batchOf[earlier] == latest) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isHopeless(long now) {
    Arrays.fill(completion, 0);
    for (int step : floor.sorted) {
      earliest[step] =
          graph.batchOf[step] == graph.nowhere ? leastDone(step, now) : graph.done[step];
      int job = floor.steps.job[step];
      completion[job] = Math.max(completion[job], earliest[step]);
      if (earliest[step] > Math.min(floor.horizon, tally.deadline[job])) {
        return true;
      }
    }
    int moved = 0;
    for (Node head : graph.heads) {
      moved += tally.movedCount.onMachine(head);
    }
    return best.covers(least(0, moved), tally.movePrice * moved, least(1, moved));
  }

  private long leastDone(int step, long now) {
    long ready = floor.steps.release[step];
    for (int earlier : floor.before[step]) {
      ready = Math.max(ready, earliest[earlier]);
    }
    long end = Shifts.NEVER;
    for (int option : floor.usable[step]) {
      Node last = graph.heads[floor.options.machine[option]].previous;
      long time = floor.options.time[option];
      long own = last.clock.leastEnd(last.end, ready, floor.leastSetup(option), time);
      end = Math.min(end, Math.max(own, now + time));
    }
    return end + floor.steps.wait[step];
  }

  /** Appending batches never makes a moved step an unmoved one. */
  private long least(int objective, int moved) {
    if (objective == tally.functions.size()) {
      return 0;
    }
    CostFunction function = tally.functions.get(objective);
    long value = function.valueOfJobs(completion) + tally.moveRate(objective) * moved;
    for (int machine = 0; function.batches() != null && machine < graph.heads.length; machine++) {
      for (Node node = graph.heads[machine].next; !node.isHead; node = node.next) {
        value += tally.batchCost(objective, node, node.previous);
      }
    }
    return value;
  }
}
