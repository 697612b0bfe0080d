package dev.batchline.dp.layers;

import dev.batchline.cost.range.OffsetCosts;
import dev.batchline.cost.range.SumRanges;
import dev.batchline.dp.prune.SlopeRule;
import dev.batchline.dp.prune.SpareSetupRule;
import dev.batchline.dp.prune.SplitRule;
import dev.batchline.dp.state.Pass;
import dev.batchline.transform.SingleMachine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Takes all layers, lowest first, through the batches that end at the prefixes (first..last]. */
final class Stretch {
  /** What a stretch works with. No label is older than {@code base}. */
  record StretchTerms(
      Pass pass,
      SingleMachine machine,
      SumRanges costs,
      SlopeRule slope,
      SpareSetupRule.Price price,
      int base,
      int batchLength) {}

  /** The label of a batch that waited, until the turn of its layer comes. */
  private record Waited(int prefix, long offset, long cost, BatchRange origin) {}

  final int first;
  final int last;
  final LayerPipe out;
  long steps;

  private final SingleMachine machine;
  private final OffsetCosts costs;
  private final HigherLayers earlier;
  private final Layer layer;
  private final LowerLayers lower;
  private final Queue<Waited> waited =
      new PriorityQueue<>((one, other) -> Long.compare(one.offset, other.offset));
  private final BestStarts starts;

  /** By prefix, the newest of the waited labels. Several layers in turn make one batch wait. */
  private final @Nullable Waited[] newest;

  /** By rising offset, since each layer gives those that are one setup above it. */
  private final Queue<BatchRange> pending = new ArrayDeque<>();

  private final List<BatchRange> stillWaiting = new ArrayList<>();

  Stretch(StretchTerms terms, LayerPipe in, int last) {
    first = in.prefix;
    earlier = new HigherLayers(terms, in);
    out = new LayerPipe(last);
    this.last = last;
    machine = terms.machine;
    costs = terms.costs.byOffset(machine.work, terms.base, last);
    layer = new Layer(terms.base, last);
    lower = new LowerLayers(terms.pass, layer, terms.price);
    starts = new BestStarts(terms, layer, pending);
    newest = new Waited[layer.cost.length];
  }

  /**
   * Takes the layers that are open at the first prefix, and hands on those that are at the last.
   *
   * @param goesOn hears of each layer's steps, and may end the work
   * @return whether all layers were taken
   */
  boolean run(LongPredicate goesOn) {
    try {
      return runLayers(goesOn);
    } finally {
      out.close();
    }
  }

  private boolean runLayers(LongPredicate goesOn) {
    OpenLayer open = earlier.next();
    for (long before = steps; goesOn.test(steps - before); ) {
      before = steps;
      BatchRange next = pending.peek();
      layer.offset =
          waited.isEmpty() ? open.offset : Math.min(open.offset, waited.element().offset);
      layer.offset = next == null ? layer.offset : Math.min(layer.offset, next.offset);
      if (layer.offset == OpenLayer.END.offset) {
        return true;
      }
      if (open.offset == layer.offset) {
        layer.resume(open);
        open.waiting.forEach(this::offerWaiting);
        open = earlier.next();
      }
      fillLayer();
      steps += 1 + Math.max(0, layer.end - layer.oldest);
      int oldestOpen = starts.extend(first, last);
      if (oldestOpen < layer.size || !stillWaiting.isEmpty()) {
        out.add(layer.handOn(oldestOpen, stillWaiting));
      }
      layer.clear();
      stillWaiting.clear();
    }
    return false;
  }

  private void fillLayer() {
    while (!pending.isEmpty() && pending.element().offset == layer.offset) {
      BatchRange batches = pending.remove();
      if (batches.areWaiting()) {
        offerWaiting(batches);
      } else {
        offer(batches);
      }
    }
    while (!waited.isEmpty() && waited.element().offset == layer.offset) {
      Waited label = waited.remove();
      int j = label.prefix;
      if (label.cost < layer.cost(j) && !lower.beat(j, label.cost)) {
        layer.cost[j - layer.base] = label.cost;
        layer.arrive(label.origin, j, j);
      }
    }
    lower.admit(layer, first);
    layer.number();
  }

  private void offer(BatchRange batches) {
    int from = batches.firstEnd;
    costs.fill(batches.start, batches.cost, layer.offset, from, batches.lastEnd, layer.cost);
    layer.arrive(batches, from, batches.lastEnd);
  }

  /** Tries the batches that wait, until {@link SplitRule} or a limit ends them. */
  private void offerWaiting(BatchRange batches) {
    int i = batches.start;
    long splitsFrom =
        Math.max(batches.offset + machine.work[i], machine.ready[i + 1] + machine.setup);
    for (int j = batches.firstEnd;
        j <= machine.jobs && machine.ready[j] < splitsFrom && i >= machine.earliestStart(j);
        j++) {
      if (j > last) {
        stillWaiting.add(batches.waitingFrom(j));
        return;
      }
      long end = machine.serialEnd(0, i, j);
      long cost = batches.cost + costs.cost(i, j, end);
      long offset = end - machine.work[j];
      Waited twin = newest[j - layer.base];
      if (!lower.beat(j, cost) && (twin == null || twin.offset != offset || cost < twin.cost)) {
        Waited label = new Waited(j, offset, cost, batches);
        newest[j - layer.base] = label;
        waited.add(label);
      }
      steps++;
    }
  }
}
