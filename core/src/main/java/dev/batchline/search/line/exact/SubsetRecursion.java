package dev.batchline.search.line.exact;

import dev.batchline.goal.BestPlans;
import dev.batchline.model.Instance;
import dev.batchline.model.Plan;
import dev.batchline.search.line.plan.SearchSpace;
import dev.batchline.search.line.plan.Slots;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The best of all orders, assignments and batchings of a few jobs on an assembly line, where ready
 * times are fixed or depend only on the set of jobs done.
 *
 * <p>{@link MachineRecursion} finds the best ways F(k, S) for machine k to do each set S. The
 * machines share nothing, so the best ways G(k, S) for the first k machines are among the unions of
 * G(k - 1, S - T) and F(k, T), over all T in S. Cost: up to 3^n pairs a machine, times the labels.
 *
 * <p>A label is dropped if it cannot beat the best plans even with every other job done as soon as
 * it is ready, and no further batch cost.
 */
final class SubsetRecursion {
  static final String NAME = "subsets";

  final SearchSpace space;
  final ValueVectors vectors;
  final BooleanSupplier mustStop;

  /** When the components of each set are done; null if ready times are fixed. */
  final long @Nullable [] readyOfSet;

  private final BestPlans best;
  private final int all;
  private final long[][] leastOf;

  /** Looks for plans that {@code best} does not cover. */
  SubsetRecursion(SearchSpace space, BestPlans best, BooleanSupplier mustStop) {
    this.space = space;
    this.best = best;
    this.mustStop = mustStop;
    vectors = new ValueVectors(space.goal);
    all = (1 << space.jobs) - 1;
    readyOfSet = space.readyTimesAreFixed ? null : largestLoads(space.instance);
    leastOf = new long[all + 1][];
    leastOf[0] = vectors.empty();
    for (int set = 1; set <= all; set++) {
      int job = Integer.numberOfTrailingZeros(set);
      long ready = readyOfSet == null ? space.ready[job] : readyOfSet[1 << job];
      leastOf[set] = leastOf[set & set - 1].clone();
      vectors.addJob(leastOf[set], job, ready + space.batchTime[job]);
    }
  }

  static boolean applies(SearchSpace space) {
    return SearchSpace.SCOPE.covers(space.goal)
        && (space.readyTimesAreFixed || space.isReadyBySet());
  }

  /** Returns about how many batches and unions it may have to try. */
  static double effort(SearchSpace space) {
    double sets = Math.pow(2, space.jobs);
    double pairs = Math.pow(3, space.jobs);
    int free = space.jobs - space.kept;
    double batches = sets * space.jobs / 2;
    if (!space.singles && free > 0) {
      double ofSets = space.machines.length > 1 ? pairs : Math.pow(3, free) * (space.kept + 1);
      double ofOrders = 8 * OrderEnumeration.orders(free) * (space.kept + 1);
      batches = Math.max(batches, Math.max(ofSets, space.innerOrderMatters ? ofOrders : 0));
    }
    return batches * space.machines.length + pairs * Math.max(0, space.machines.length - 2) / 8;
  }

  private static long[] largestLoads(Instance instance) {
    long[] largest = new long[1 << instance.jobs];
    long[] load = new long[largest.length];
    for (int part = 0; part < instance.time.length - 1; part++) {
      for (int set = 1; set < load.length; set++) {
        load[set] = load[set & set - 1] + instance.time[part][Integer.numberOfTrailingZeros(set)];
        largest[set] = Math.max(largest[set], load[set]);
      }
    }
    return largest;
  }

  /** Passes on every plan that may add to the best. Returns false if it had to stop before. */
  boolean search(Consumer<Plan> found) {
    SetLabels joined = new SetLabels(vectors, best, leastOf);
    joined.add(0, new SetLabel(0, 0, vectors.empty(), null, null, 0, SetLabel.NO_JOBS));
    for (int index = 0; index < space.machines.length; index++) {
      SetLabels own = new SetLabels(vectors, best, leastOf);
      if (!new MachineRecursion(this, space.machines[index], own).run(best)) {
        return false;
      }
      joined = join(joined, finished(own), index == space.machines.length - 1);
      if (joined == null) {
        return false;
      }
    }
    for (SetLabel label : joined.of(all)) {
      long[] slots = new long[space.jobs];
      label.write(slots, 0);
      found.accept(Slots.toPlan(slots, space.instance, space.kept));
    }
    return true;
  }

  /** Once a machine takes no more jobs, only its values matter. */
  private SetLabels finished(SetLabels own) {
    SetLabels finished = new SetLabels(vectors, best, leastOf);
    for (int set = space.machines.length == 1 ? all : 0; set <= all; set++) {
      for (SetLabel label : own.of(set)) {
        if (finished.wants(set, 0, 0, label.values())) {
          finished.add(set, new SetLabel(0, 0, label.values(), label, null, 0, SetLabel.NO_JOBS));
        }
      }
    }
    return finished;
  }

  /** Returns null if it had to stop. */
  private @Nullable SetLabels join(SetLabels earlier, SetLabels own, boolean isLast) {
    SetLabels joined = new SetLabels(vectors, best, leastOf);
    long[] values = vectors.empty();
    for (int set = 0; set <= all; set++) {
      if (earlier.of(set).isEmpty()) {
        continue;
      }
      if (mustStop.getAsBoolean()) {
        return null;
      }
      int rest = all - set;
      for (int added = rest; added >= 0; added = isLast || added == 0 ? -1 : (added - 1) & rest) {
        for (SetLabel other : own.of(added)) {
          for (SetLabel one : earlier.of(set)) {
            vectors.combine(one.values(), other.values(), values);
            if (joined.wants(set | added, 0, 0, values)) {
              joined.add(
                  set | added, new SetLabel(0, 0, values.clone(), one, other, 0, SetLabel.NO_JOBS));
            }
          }
        }
      }
    }
    return joined;
  }
}
