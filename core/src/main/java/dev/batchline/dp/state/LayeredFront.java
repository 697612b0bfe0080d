package dev.batchline.dp.state;

import dev.batchline.model.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The labels of one prefix in a trade-off: a Pareto front of time and cost for each second value,
 * by rising second value. A label stays unless one of its own or a lower layer beats it.
 */
public final class LayeredFront extends Labels {
  private final Budget budget;

  /** Numbers the second values, as if each were the end of a batch. */
  private final BatchOffers index;

  private final List<BatchOffers> layers = new ArrayList<>();
  private final ParetoFront layer;
  private ParetoFront lower;
  private ParetoFront merged;

  public LayeredFront(ParetoFront.DelayCost delayCost, Budget budget) {
    this.budget = budget;
    index = new BatchOffers(budget);
    layer = new ParetoFront(delayCost);
    lower = new ParetoFront(delayCost);
    merged = new ParetoFront(delayCost);
  }

  /** Returns the batches tried for the next prefix that lead to this second value. */
  public BatchOffers offersAt(long thenValue) {
    int number = index.find(thenValue);
    if (number < 0) {
      number = ~number;
      if (number == layers.size()) {
        budget.reserve(4096L * number);
        layers.add(new BatchOffers(budget));
      }
      layers.get(number).clear();
    }
    return layers.get(number);
  }

  /** Makes the offers so far the labels of prefix j. Times before {@code idle} count as that. */
  public void close(int j, long idle) {
    size = 0;
    lower.open(j, idle);
    long[] thenValues = Arrays.copyOf(index.end, index.size);
    Arrays.sort(thenValues);
    for (long thenValue : thenValues) {
      layer.open(j, idle);
      offersAt(thenValue).passTo(layer);
      int first = size;
      for (int label = 0; label < layer.size; label++) {
        if (!lower.beats(layer.time[label], layer.cost[label], thenValue)) {
          if (size == time.length) {
            budget.reserve(64L * size);
            grow(2 * size);
          }
          set(size++, layer.time[label], layer.cost[label], thenValue, layer.cut[label]);
        }
      }
      if (size > first) {
        mergeIntoLower(first, j, idle);
      }
    }
    index.clear();
  }

  private void mergeIntoLower(int first, int j, long idle) {
    merged.open(j, idle);
    for (int old = 0, fresh = first; old < lower.size || fresh < size; ) {
      boolean takesOld = fresh == size || (old < lower.size && lower.time[old] <= time[fresh]);
      Labels source = takesOld ? lower : this;
      int label = takesOld ? old++ : fresh++;
      merged.offer(source.time[label], source.cost[label], source.then[label], 0);
    }
    ParetoFront spare = lower;
    lower = merged;
    merged = spare;
  }
}
