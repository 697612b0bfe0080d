package dev.batchline.dp.layers;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;

/** Carries the open layers, lowest first, from one stretch to the next, on whatever threads. */
final class LayerPipe {
  /** The prefix between the two stretches. */
  final int prefix;

  // What has gone in, for the thread that put it in.
  long lowestOffset = OpenLayer.END.offset;
  long highestOffset;
  int oldest;
  long labels;
  private int count;
  private long batchLengths;

  // A blocking queue would throw on an interruption, which is the budget's to notice.
  private final Queue<OpenLayer> layers = new ConcurrentLinkedQueue<>();
  private final Semaphore available = new Semaphore(0);

  LayerPipe(int prefix) {
    this.prefix = prefix;
    oldest = prefix;
  }

  void add(OpenLayer layer) {
    int start = layer.prefix.length == 0 ? prefix : layer.prefix[0];
    lowestOffset = Math.min(lowestOffset, layer.offset);
    highestOffset = layer.prefix.length == 0 ? highestOffset : layer.offset;
    oldest = Math.min(oldest, start);
    labels += layer.prefix.length;
    count++;
    batchLengths += prefix - start;
    layers.add(layer);
    available.release();
  }

  boolean hasLayers() {
    return count > 0;
  }

  /** Returns how many jobs the layers' best open batches hold, on average. */
  int batchLength() {
    return (int) (batchLengths / Math.max(1, count));
  }

  /** Says that no layer is to come. */
  void close() {
    available.release();
  }

  /** Waits for the next layer. After {@link OpenLayer#END} it must not be called again. */
  OpenLayer take() {
    available.acquireUninterruptibly();
    return Objects.requireNonNullElse(layers.poll(), OpenLayer.END);
  }
}
