package dev.batchline.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The reference: Pareto labels with no other pruning, and none of the product's code.
 *
 * <p>A label of prefix j holds the machines' free times and the parts of each formula after some
 * plan of the first j jobs. Every label of every i &lt; j is extended by the batch (i..j], and is
 * dropped only for one that is nowhere worse. Machines that work side by side are taken one after
 * another, each from time 0.
 */
final class PlainRecursion {
  /** The values of a plan; the second is 0 if there is no second formula. */
  record Point(long first, long second) {}

  private static final int REMEMBERED_ENDS = 128;

  private final ShopData shop;
  private final PlainBatch batch;
  private final Formula first;
  private final Formula second;
  private final boolean isCurve;
  private final int firstAt;
  private final int secondAt;
  private final int width;
  private final long[] label;

  // For the batches up to one job that end at one time: the cost of their jobs, summed once.
  private final long[] rememberedEnd = new long[REMEMBERED_ENDS];
  private final int[] rememberedFrom = new int[REMEMBERED_ENDS];
  private final long[][] rememberedCost = new long[REMEMBERED_ENDS][];

  private long[] front = new long[256];
  private int frontEnd;
  private int lastWinner;

  /** Takes a second formula, if not null, as a tie-break or as the other axis of a curve. */
  PlainRecursion(ShopData shop, Formula first, Formula second, boolean isCurve) {
    this.shop = shop;
    this.first = first;
    this.second = second;
    this.isCurve = isCurve;
    batch = new PlainBatch(shop);
    firstAt = batch.clocks;
    secondAt = firstAt + first.parts;
    width = secondAt + (second == null ? 0 : second.parts);
    label = new long[width];
    Arrays.setAll(rememberedCost, slot -> new long[width]);
  }

  /** Returns the optimum, or the curve by rising second value; nothing if there is no plan. */
  List<Point> solve() {
    long[][] fronts = new long[shop.jobs + 1][];
    fronts[0] = new long[width];
    clear(fronts[0]);
    for (int end = 1; end <= shop.jobs; end++) {
      frontEnd = 0;
      Arrays.fill(rememberedEnd, -1);
      batch.endAt(end);
      while (batch.grow()) {
        if (batch.isComplete()) {
          extend(fronts[batch.from], end == shop.jobs || shop.isFirstOnMachine(end));
        }
      }
      fronts[end] = Arrays.copyOf(front, frontEnd);
    }
    List<Point> points = new ArrayList<>();
    for (int at = 0; at < frontEnd; at += width) {
      points.add(
          new Point(
              first.value(front, at + firstAt),
              second == null ? 0 : second.value(front, at + secondAt)));
    }
    points.sort(Comparator.comparingLong(Point::second).thenComparingLong(Point::first));
    List<Point> curve = new ArrayList<>();
    for (Point point : points) {
      if (curve.isEmpty() || point.first < curve.get(curve.size() - 1).first) {
        curve.add(point);
      }
    }
    return isCurve || curve.isEmpty() ? curve : List.of(curve.get(curve.size() - 1));
  }

  private void extend(long[] labels, boolean isLastOnMachine) {
    long firstCost = first.batchCost(batch);
    long secondCost = second == null ? 0 : second.batchCost(batch);
    for (int at = 0; at < labels.length; at += width) {
      for (int place = 0; place < width; place++) {
        label[place] = labels[at + place];
      }
      if (!batch.run(label)) {
        continue;
      }
      addJobs();
      label[firstAt] += firstCost;
      if (second != null) {
        label[secondAt] += secondCost;
      }
      if (isLastOnMachine) {
        Arrays.fill(label, 0, firstAt, 0);
      }
      offer();
    }
  }

  private void addJobs() {
    if (!batch.leavesWhole) {
      for (int job = batch.from; job < batch.to; job++) {
        addJob(label, job, batch.done[job]);
      }
      return;
    }
    long end = label[firstAt - 1];
    int slot = (int) end & (REMEMBERED_ENDS - 1);
    long[] cost = rememberedCost[slot];
    if (rememberedEnd[slot] != end) {
      rememberedEnd[slot] = end;
      rememberedFrom[slot] = batch.to;
      clear(cost);
    }
    for (int job = batch.from; job < rememberedFrom[slot]; job++) {
      addJob(cost, job, end);
    }
    rememberedFrom[slot] = batch.from;
    first.addAll(label, firstAt, cost);
    if (second != null) {
      second.addAll(label, secondAt, cost);
    }
  }

  private void addJob(long[] values, int job, long done) {
    first.addJob(values, firstAt, job, done);
    if (second != null) {
      second.addJob(values, secondAt, job, done);
    }
  }

  private void clear(long[] values) {
    first.clear(values, firstAt);
    if (second != null) {
      second.clear(values, secondAt);
    }
  }

  private void offer() {
    if (lastWinner < frontEnd && dominates(front, lastWinner, label, 0)) {
      return;
    }
    for (int at = 0; at < frontEnd; at += width) {
      if (dominates(front, at, label, 0)) {
        lastWinner = at;
        return;
      }
    }
    for (int at = frontEnd - width; at >= 0; at -= width) {
      if (dominates(label, 0, front, at)) {
        frontEnd -= width;
        System.arraycopy(front, frontEnd, front, at, width);
      }
    }
    if (frontEnd + width > front.length) {
      front = Arrays.copyOf(front, 2 * front.length);
    }
    System.arraycopy(label, 0, front, frontEnd, width);
    frontEnd += width;
  }

  /** A tie-break does not count once the first value is sure to be lower. */
  private boolean dominates(long[] one, int at, long[] other, int otherAt) {
    int places = !isCurve && one[at + firstAt] < other[otherAt + firstAt] ? secondAt : width;
    for (int place = 0; place < places; place++) {
      if (one[at + place] > other[otherAt + place]) {
        return false;
      }
    }
    return true;
  }
}
