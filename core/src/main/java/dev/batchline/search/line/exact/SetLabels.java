package dev.batchline.search.line.exact;

import dev.batchline.goal.BestPlans;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For each set of jobs, the labels that no other dominates and that may still beat the best. */
final class SetLabels {
  private final List<@Nullable List<SetLabel>> bySet;
  private final ValueVectors vectors;
  private final BestPlans best;
  private final long[][] leastOf;
  private final long[] least;

  /** Takes, for each set, values that its jobs cannot be below in any plan. */
  SetLabels(ValueVectors vectors, BestPlans best, long[][] leastOf) {
    this.vectors = vectors;
    this.best = best;
    this.leastOf = leastOf;
    bySet = new ArrayList<>(Collections.nCopies(leastOf.length, null));
    least = vectors.empty();
  }

  List<SetLabel> of(int set) {
    List<SetLabel> labels = bySet.get(set);
    return labels == null ? List.of() : labels;
  }

  /** Returns whether a label with these figures would be worth adding. */
  boolean wants(int set, long free, int family, long[] values) {
    List<SetLabel> labels = of(set);
    for (int index = labels.size() - 1; index >= 0; index--) {
      SetLabel old = labels.get(index);
      if (old.free() <= free && old.family() == family && vectors.dominate(old.values(), values)) {
        return false;
      }
    }
    vectors.combine(values, leastOf[leastOf.length - 1 - set], least);
    return !vectors.areCovered(least, best);
  }

  /** Adds a label that is {@link #wants wanted}, and drops those that it dominates. */
  void add(int set, SetLabel label) {
    List<SetLabel> labels = bySet.get(set);
    if (labels == null) {
      labels = new ArrayList<>(2);
      bySet.set(set, labels);
    }
    labels.removeIf(
        old ->
            label.free() <= old.free()
                && label.family() == old.family()
                && vectors.dominate(label.values(), old.values()));
    labels.add(label);
  }
}
