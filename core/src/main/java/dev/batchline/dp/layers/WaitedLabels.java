package dev.batchline.dp.layers;

import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The labels of batches that waited, until the turn of their layer comes. */
final class WaitedLabels {
  private static final class Label implements Comparable<Label> {
    final int prefix;
    final long offset;
    long cost;
    BatchRange origin;

    Label(int prefix, long offset, long cost, BatchRange origin) {
      this.prefix = prefix;
      this.offset = offset;
      this.cost = cost;
      this.origin = origin;
    }

    @Override
    public int compareTo(Label other) {
      return Long.compare(offset, other.offset);
    }
  }

  private final Layer layer;
  private final LowerLayers lower;
  private final PriorityQueue<Label> labels = new PriorityQueue<>();

  /** Each prefix's newest label. Several layers in turn make the same batch wait. */
  private final @Nullable Label[] newest;

  WaitedLabels(Layer layer, LowerLayers lower) {
    this.layer = layer;
    this.lower = lower;
    newest = new Label[layer.cost.length];
  }

  long lowestOffset() {
    Label first = labels.peek();
    return first == null ? OpenLayer.END.offset : first.offset;
  }

  /** Takes a label above the layer in hand. */
  void add(int j, long offset, long cost, BatchRange origin) {
    if (lower.beat(j, cost)) {
      return;
    }
    Label label = newest[j - layer.base];
    if (label == null || label.offset != offset) {
      label = new Label(j, offset, cost, origin);
      newest[j - layer.base] = label;
      labels.add(label);
    } else if (cost < label.cost) {
      label.cost = cost;
      label.origin = origin;
    }
  }

  /** Gives the layer in hand its labels, where they are the best so far. */
  void moveToLayer() {
    while (lowestOffset() == layer.offset) {
      Label label = labels.remove();
      int j = label.prefix;
      if (label.cost < layer.cost(j) && !lower.beat(j, label.cost)) {
        layer.cost[j - layer.base] = label.cost;
        layer.arrive(label.origin, j, j);
      }
    }
  }
}
