package dev.batchline.search.jobshop;

import dev.batchline.search.anneal.SplitMix;
import java.util.Arrays;

/** The edits of {@link GraphMoves} that move several steps of an order at once. */
final class RouteMoves {
  /** How far a route moves at most, in usual steps. */
  private static final double LONGEST_SHIFT = 20;

  private static final int FARTHEST_GAP = 128;

  private static final int LONGEST_ROUTE = 12;

  private final Retiming retiming;
  private final BatchGraph graph;
  private final Agenda agenda;
  private final Floor floor;
  private final SplitMix random;

  RouteMoves(Retiming retiming, SplitMix random) {
    this.retiming = retiming;
    this.random = random;
    graph = retiming.graph;
    agenda = retiming.agenda;
    floor = graph.floor;
  }

  boolean shift(int step) {
    long distance = (long) (floor.usualTime * random.between(0.3, LONGEST_SHIFT));
    long shift = random.flip() ? distance : -distance;
    // The step moves with those after it, those before it, or both.
    int reach = random.below(4);
    int job = floor.steps.job[step];
    int first = floor.place[step];
    int last = first;
    while (reach != 0 && last - first < LONGEST_ROUTE && isFreeStepOf(job, first - 1)) {
      first--;
    }
    while (reach != 1 && last - first < LONGEST_ROUTE && isFreeStepOf(job, last + 1)) {
      last++;
    }
    boolean hurries = shift < 0 && random.flip();
    long ready = graph.ready(floor.sorted[first]);
    for (int index = first; index <= last; index++) {
      int member = floor.sorted[index];
      long wanted = hurries && index > first ? ready : graph.batchOf[member].begin + shift;
      ready = reinsert(member, Math.max(ready, wanted), ready) + floor.steps.wait[member];
    }
    return true;
  }

  boolean expedite() {
    double[] regrets = retiming.regrets;
    int found = Arrays.binarySearch(regrets, random.share() * regrets[regrets.length - 1]);
    int job = Math.min(floor.jobs - 1, found < 0 ? -found - 1 : found);
    int first = floor.place[floor.last[job][random.below(floor.last[job].length)]];
    int last = first;
    if (floor.isFixed[floor.sorted[first]]) {
      return false;
    }
    while (last - first < LONGEST_ROUTE && isFreeStepOf(job, first - 1) && random.below(8) > 0) {
      first--;
    }
    // Each step may wait this long for a gap, and takes one that is so much too short.
    double patience =
        random.between(1e-3, 2)
            * (double) (graph.batchOf[floor.sorted[last]].end - graph.ready(floor.sorted[first]));
    long squeeze = random.flip() ? 0 : (long) (random.exponential() * floor.usualTime / 2);
    long ready = graph.ready(floor.sorted[first]);
    ready +=
        random.flip()
            ? 0
            : (long) (random.share() * (double) (graph.batchOf[floor.sorted[first]].begin - ready));
    for (int index = first; index <= last; index++) {
      int step = floor.sorted[index];
      ready = intoGap(step, ready, ready + (long) patience, squeeze) + floor.steps.wait[step];
    }
    return true;
  }

  /** Puts a step into the first batch or gap that has room by some time, or else there. */
  private long intoGap(int step, long ready, long latest, long squeeze) {
    int option = floor.usable[step][random.below(floor.usable[step].length)];
    long setup = floor.options.setup[option];
    long time = floor.options.time[option];
    Node place = agenda.before(floor.options.machine[option], ready);
    for (int hop = 0; ; hop++, place = place.next) {
      Node next = place.next;
      if (next.opened) {
        continue;
      }
      boolean mayFit = next.start - Math.max(ready, place.end) + squeeze >= time;
      boolean last =
          next.isHead || next == graph.batchOf[step] || place.end >= latest || hop > FARTHEST_GAP;
      if (last || (mayFit && place.leastEndBehind(ready, setup, time) <= next.start + squeeze)) {
        graph.put(option, graph.open(place));
        return place.leastEndBehind(ready, setup, time);
      } else if (next.count > 0
          && next.accepts(option)
          && (next.clock.parallel || time <= squeeze)) {
        graph.put(option, next);
        return next.end;
      }
    }
  }

  private boolean isFreeStepOf(int job, int place) {
    return place >= 0
        && place < floor.sorted.length
        && floor.steps.job[floor.sorted[place]] == job
        && !floor.isFixed[floor.sorted[place]];
  }

  /** Puts a step where it can begin at about this time, and returns when it may end. */
  private long reinsert(int step, long time, long ready) {
    int option =
        random.below(3) > 0
            ? graph.optionOf[step]
            : floor.usable[step][random.below(floor.usable[step].length)];
    Node place = agenda.before(floor.options.machine[option], time);
    while (place.next.opened) {
      place = place.next;
    }
    Node other = place.next;
    for (int hop = 0; hop < 3 && other.clock.mostSteps > 1 && !other.isHead; hop++) {
      if (other.count > 0
          && !other.opened
          && other != graph.batchOf[step]
          && other.accepts(option)) {
        graph.put(option, other);
        return other.end;
      }
      other = other.next;
    }
    graph.put(option, graph.open(place));
    return Math.max(ready, place.end) + floor.options.time[option];
  }
}
