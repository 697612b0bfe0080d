package dev.batchline.search.jobshop;

import dev.batchline.model.jobshop.Previous;
import dev.batchline.search.anneal.Population;
import dev.batchline.search.anneal.RunLength;
import dev.batchline.search.anneal.SearchClock;
import dev.batchline.search.anneal.SplitMix;
import java.util.Arrays;
import java.util.Optional;

/**
 * Breeds the plans of a small job shop. A child is one parent up to some time. Its other steps
 * follow with the machines, batches and order that they have in the other. For one thread.
 */
final class Breeder {
  private static final int MEMBERS = 16;
  private static final double FOUNDER_MOVES_A_PAIR = 3;
  private static final double FOUNDER_HEAT = 0.1;
  private static final double CHILD_MOVES_A_PAIR = 1.5;
  private static final double CHILD_HEAT = 0.01;

  /** A plan by step, with the lowest step of the batch ahead of each, or -1. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Member(Score score, Previous places, int[] ahead) {}

  private final Crew crew;
  private final GraphWalk walk;
  private final BatchGraph graph;
  private final Floor floor;
  private final SplitMix random;
  private final Population<Member> population;

  Breeder(Crew crew, GraphWalk walk) {
    this.crew = crew;
    this.walk = walk;
    graph = crew.scorer.graph;
    floor = graph.floor;
    random = crew.random;
    population =
        new Population<>(
            MEMBERS, random, (one, other) -> one.score.beats(other.score), Breeder::distance);
  }

  /** Fills the population by short, hot runs, and then lets its crossings settle. */
  void run(ScoredPlan start, RunLength length, SearchClock clock) {
    double pairs = (double) floor.free.length * floor.free.length;
    long first = crew.annealer.moved();
    while (crew.annealer.moved() - first < length.moves()
        && !crew.isDone()
        && !clock.isPast(length.until())) {
      RunLength left = length.after(crew.annealer.moved() - first);
      ScoredPlan child = population.isFull() ? population.cross(this::cross).orElse(null) : null;
      if (child != null) {
        walk.run(child, RunAim.FIRST, left.atMost(CHILD_MOVES_A_PAIR * pairs), CHILD_HEAT);
      } else {
        walk.run(start, RunAim.FIRST, left.atMost(FOUNDER_MOVES_A_PAIR * pairs), FOUNDER_HEAT);
      }
      population.offer(inGraph());
    }
  }

  private Member inGraph() {
    int count = floor.steps.count;
    Previous places = blank();
    int[] ahead = new int[count];
    for (int step = 0; step < count; step++) {
      Node node = graph.batchOf[step];
      places.machine()[step] = node.clock.machine;
      places.batch()[step] = node.steps[0];
      places.start()[step] = node.begin;
      ahead[step] =
          node.previous.isHead
              ? -1
              : Arrays.stream(node.previous.steps, 0, node.previous.count).min().orElseThrow();
    }
    return new Member(crew.scorer.tally.score(), places, ahead);
  }

  private Previous blank() {
    int count = floor.steps.count;
    return new Previous(
        new int[0], new int[count], new int[count], new long[count], Previous.NO_FREEZE);
  }

  private static double distance(Member one, Member other) {
    int differ = 0;
    for (int step = 0; step < one.ahead.length; step++) {
      boolean same =
          one.ahead[step] == other.ahead[step]
              && one.places.machine()[step] == other.places.machine()[step];
      differ += same ? 0 : 1;
    }
    return (double) differ / one.ahead.length;
  }

  /** Returns nothing if the child cannot be timed. */
  private Optional<ScoredPlan> cross(Member one, Member other) {
    Previous child = blank();
    long cut = Math.max(0, one.places.start()[random.below(floor.steps.count)]);
    for (int step = 0; step < floor.steps.count; step++) {
      boolean early = one.places.start()[step] < cut;
      Previous parent = (early ? one : other).places;
      child.machine()[step] = parent.machine()[step];
      child.batch()[step] = 2 * parent.batch()[step] + (early ? 0 : 1);
      child.start()[step] = parent.start()[step] + (early ? 0 : cut);
    }
    return CarriedPlan.build(graph, child, CarriedPlan.STRICT)
        ? Optional.of(crew.scorer.score(graph.toPlan()))
            .filter(plan -> !plan.score().equals(Score.BROKEN))
        : Optional.empty();
  }
}
