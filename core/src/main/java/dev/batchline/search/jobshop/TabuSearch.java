package dev.batchline.search.jobshop;

import dev.batchline.model.Plan;
import dev.batchline.search.anneal.RunLength;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SplitMix;

/**
 * Tabu search for a maximum, where each step is a batch that takes a fixed time.
 *
 * <p>To better the best plan, each order must end by some time, so the task is to shorten the
 * longest path. Only moving a step of such a path can do that. Each turn estimates these moves from
 * heads and tails, and makes the best that does not undo a recent one. A step moves to an end of
 * its block, or from an end into it (Zhang, Li, Guan and Rao, 2007), or to its best place on
 * another machine (Mastrolilli and Gambardella, 2000). For one thread.
 */
final class TabuSearch {
  private static final int TABU_BITS = 16;

  /** A move stays tabu for so many turns, and up to as many more. */
  private static final int TENURE = 8;

  /** After so many turns for each step with no gain, the search goes back to its best plan. */
  private static final int PATIENCE = 60;

  /** On average, no more steps of a long path are tried in one turn. */
  private static final int MOST_TRIED = 40;

  private static final int FARTHEST_SHIFT = 16;

  /** How much a tick of added work counts at most, beside a tick of the path. */
  private static final double MOST_THRIFT = 1.5;

  private final Crew crew;
  private final Floor floor;
  private final SplitMix random;
  private final long[] ownTail;
  private final Lanes lanes;
  private final int[] path;
  private final long[] tabuUntil = new long[1 << TABU_BITS];
  private final long[] starts = new long[FARTHEST_SHIFT + 1];
  private long turn;
  private long shortest;
  private double thrift;

  // The best move of this turn.
  private double least;
  private int bestOption;
  private int bestPlace;

  TabuSearch(Crew crew) {
    this.crew = crew;
    floor = crew.scorer.tally.floor;
    random = crew.random;
    ownTail = new long[floor.steps.count];
    lanes = new Lanes(floor, ownTail);
    path = new int[ownTail.length];
  }

  static boolean suits(Tally tally) {
    Floor floor = tally.floor;
    return tally.functions.size() == 1
        && tally.functions.get(0).batches() == null
        && tally.terms.length == 1
        && !tally.terms[0].costs.isSum
        && floor.hasFixedTimes();
  }

  /** Searches from a plan, and returns the turns taken. */
  long run(ScoredPlan start, RunLength length, SearchClock clock) {
    System.arraycopy(crew.scorer.tally.tailsToBeat(start.score()), 0, ownTail, 0, ownTail.length);
    thrift = MOST_THRIFT * random.between(0.1, 1);
    Plan best = start.plan();
    lanes.load(best);
    shortest = lanes.length;
    long first = turn;
    long lastGain = turn;
    while (turn - first < length.moves() && (turn % 16 != 0 || !clock.isPast(length.until()))) {
      takeTurn();
      if (lanes.length < shortest || (lanes.length == shortest && random.below(16) == 0)) {
        lastGain = lanes.length < shortest ? turn : lastGain;
        shortest = lanes.length;
        best = lanes.toPlan();
      } else if (turn - lastGain > (long) PATIENCE * path.length) {
        lanes.load(best);
        lastGain = turn;
        thrift = MOST_THRIFT * random.between(0.1, 1);
      }
    }
    crew.best.offer(crew.scorer.score(best));
    return turn - first;
  }

  private void takeTurn() {
    turn++;
    least = Double.MAX_VALUE;
    int count = findPath();
    for (int first = 0, last = 0; first < count; first = ++last) {
      while (last + 1 < count && follows(path[last], path[last + 1])) {
        last++;
      }
      for (int index = first; index <= last; index++) {
        if (count <= MOST_TRIED
            || index == first
            || index == last
            || random.below(count) < MOST_TRIED) {
          tryMoves(path[index], lanes.place[path[first]], lanes.place[path[last]]);
        }
      }
    }
    if (least < Double.MAX_VALUE) {
      make(floor.options.step[bestOption]);
    }
  }

  private boolean follows(int step, int next) {
    return lanes.machine(step) == lanes.machine(next) && lanes.place[next] == lanes.place[step] + 1;
  }

  /** Draws one of the longest paths, and returns the number of its steps. */
  private int findPath() {
    int step = random.below(path.length);
    while (lanes.ready[step] + lanes.tail[step] < lanes.length
        || lanes.ready[step] > floor.steps.release[step]) {
      step = step + 1 == path.length ? 0 : step + 1;
    }
    int count = 0;
    while (step >= 0) {
      path[count++] = step;
      long rest = lanes.tail[step] - lanes.time[step];
      int machine = lanes.machine(step);
      int place = lanes.place[step] + 1;
      int next = lanes.tailAt(machine, place) == rest ? lanes.steps[machine][place] : -1;
      for (int later : floor.after[step]) {
        boolean critical = lanes.tail[later] + floor.steps.wait[step] == rest;
        next = critical && (next < 0 || random.flip()) ? later : next;
      }
      step = next;
    }
    return count;
  }

  private void tryMoves(int step, int blockStart, int blockEnd) {
    for (int option : floor.usable[step]) {
      if (option != lanes.option[step]) {
        tryMachine(step, option);
      }
    }
    int place = lanes.place[step];
    boolean atAnEnd = place == blockStart || place == blockEnd;
    for (int to = Math.max(blockStart, place - FARTHEST_SHIFT);
        to <= Math.min(blockEnd, place + FARTHEST_SHIFT);
        to++) {
      if (to != place && (atAnEnd || to == blockStart || to == blockEnd)) {
        tryShift(step, to);
      }
    }
  }

  /**
   * A step that ends after this one is ready is none that it waits for, and one with a longer tail
   * than its route's is none that waits for it. So the places between the two bounds are safe.
   */
  private void tryMachine(int step, int option) {
    int machine = floor.options.machine[option];
    int[] lane = lanes.steps[machine];
    long ready = lanes.ready[step];
    long onward = lanes.routeTail[step];
    int at = 0;
    for (int high = lanes.size[machine]; at < high; ) {
      int middle = (at + high) >>> 1;
      if (lanes.end[lane[middle]] > ready || lanes.tail[lane[middle]] <= onward) {
        high = middle;
      } else {
        at = middle + 1;
      }
    }
    long shortestHere = Long.MAX_VALUE;
    int place = at;
    for (long rest = Long.MAX_VALUE; rest > onward; at++) {
      rest = lanes.tailAt(machine, at);
      long through = Math.max(ready, lanes.freeAt(machine, at)) + Math.max(onward, rest);
      if (through < shortestHere || (through == shortestHere && random.flip())) {
        shortestHere = through;
        place = at;
      }
    }
    long time = floor.runTime(option);
    consider(
        option,
        place,
        shortestHere + time,
        time - lanes.time[step],
        tabuUntil[key(step, ~machine)] > turn);
  }

  /** Times just the steps that change places, between their neighbours' heads and tails. */
  private void tryShift(int step, int to) {
    int machine = lanes.machine(step);
    int[] lane = lanes.steps[machine];
    int from = lanes.place[step];
    if (to > from
        ? lanes.tail[lane[to]] <= lanes.routeTail[step]
        : lanes.end[lane[to]] <= lanes.ready[step]) {
      return;
    }
    int low = Math.min(from, to);
    int high = Math.max(from, to);
    int slide = to > from ? 1 : -1;
    boolean tabu = false;
    long free = lanes.freeAt(machine, low);
    for (int at = low; at <= high; at++) {
      int other = at == to ? step : lane[at + slide];
      tabu |= other != step && tabuUntil[to > from ? key(other, step) : key(step, other)] > turn;
      starts[at - low] = Math.max(free, lanes.ready[other]);
      free = starts[at - low] + lanes.time[other];
    }
    long rest = lanes.tailAt(machine, high + 1);
    long longest = Long.MIN_VALUE;
    for (int at = high; at >= low; at--) {
      int other = at == to ? step : lane[at + slide];
      rest = Math.max(rest, lanes.routeTail[other]) + lanes.time[other];
      longest = Math.max(longest, starts[at - low] + rest);
    }
    consider(lanes.option[step], to, longest, 0, tabu);
  }

  /** A tabu move is taken only if it may give a new best, or there is no other. */
  private void consider(int option, int place, long estimate, long addedWork, boolean tabu) {
    double cost =
        tabu && (estimate >= shortest || option != lanes.option[floor.options.step[option]])
            ? Double.MAX_VALUE / 4 * (1 + random.share())
            : (double) estimate + thrift * (double) addedWork + random.share() / 2;
    if (cost < least) {
      least = cost;
      bestOption = option;
      bestPlace = place;
    }
  }

  private void make(int step) {
    int option = lanes.option[step];
    int from = lanes.place[step];
    long until = turn + TENURE + random.below(TENURE + 1);
    if (option != bestOption) {
      tabuUntil[key(step, ~lanes.machine(step))] = until;
    }
    for (int at = Math.min(from, bestPlace);
        option == bestOption && at <= Math.max(from, bestPlace);
        at++) {
      int other = lanes.steps[lanes.machine(step)][at];
      tabuUntil[at > from ? key(step, other) : key(other, step)] = until;
    }
    lanes.move(bestOption, bestPlace);
    if (!lanes.measure()) {
      lanes.move(option, from);
      lanes.measure();
    }
  }

  /** Hashes a step with one that it comes before, or with the complement of its machine. */
  private static int key(int step, int other) {
    return ((step * 0x9E3779B1 + other) * 0x85EBCA6B) >>> (Integer.SIZE - TABU_BITS);
  }
}
