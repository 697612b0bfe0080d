package dev.batchline.search.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;

/**
 * Good plans that differ from each other, from which new starts are crossed. With a brief descent
 * after each crossing, that is a memetic algorithm. For one thread.
 *
 * <p>Each cooling of a small plan gets other parts right, and crossing puts those together. A plan
 * competes only with its like if it has one, so that the best cannot crowd the others out.
 */
public final class Population<P> {
  /** Plans are alike if no more than this share of their jobs or steps have other neighbours. */
  private static final double ALIKE = 0.3;

  /** After so many offers for each member with no new leader, it starts again. */
  private static final int PATIENCE = 100;

  private final List<P> plans = new ArrayList<>();
  private final int size;
  private final SplitMix random;
  private final BiPredicate<P, P> beats;
  private final ToDoubleBiFunction<P, P> distance;
  private int sinceGain;

  public Population(
      int size, SplitMix random, BiPredicate<P, P> beats, ToDoubleBiFunction<P, P> distance) {
    this.size = size;
    this.random = random;
    this.beats = beats;
    this.distance = distance;
  }

  public boolean isFull() {
    return plans.size() == size;
  }

  public void offer(P plan) {
    sinceGain = plans.stream().allMatch(other -> beats.test(plan, other)) ? 0 : sinceGain + 1;
    if (sinceGain > PATIENCE * size) {
      plans.clear();
    } else if (!isFull()) {
      plans.add(plan);
    } else {
      int rival = rivalOf(plan);
      plans.set(rival, beats.test(plans.get(rival), plan) ? plans.get(rival) : plan);
    }
  }

  /** Returns the member that is most like a plan if any is, and else the worst. */
  private int rivalOf(P plan) {
    int worst = 0;
    int nearest = -1;
    double least = ALIKE;
    for (int index = 0; index < size; index++) {
      P other = plans.get(index);
      worst = beats.test(plans.get(worst), other) ? index : worst;
      boolean ties = !beats.test(plan, other) && !beats.test(other, plan);
      double apart = ties ? 0 : distance.applyAsDouble(plan, other);
      if (apart <= least) {
        least = apart;
        nearest = index;
      }
    }
    return nearest < 0 ? worst : nearest;
  }

  /** Crosses two members of a full population. */
  public <C> C cross(BiFunction<P, P, C> crossover) {
    int first = random.below(size);
    int second = (first + 1 + random.below(size - 1)) % size;
    return crossover.apply(plans.get(first), plans.get(second));
  }
}
