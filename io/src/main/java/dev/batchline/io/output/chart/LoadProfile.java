package dev.batchline.io.output.chart;

import java.util.Arrays;

/** How many spans are under way, on average, in each of some equal slices of the horizon. */
final class LoadProfile {
  /** The number of slices in the view of the whole plan. */
  static final int SLICES = 200;

  private final double slicesPerTime;

  /** Each slice's average less the one before, so that a span of any length is added at once. */
  private final double[] changes;

  LoadProfile(int slices, double horizon) {
    slicesPerTime = slices / horizon;
    changes = new double[slices + 2];
  }

  void add(double start, double end) {
    change(start, 1);
    change(end, -1);
  }

  /** Adds the spans of a profile with the same slices. */
  void add(LoadProfile other) {
    Arrays.setAll(changes, slice -> changes[slice] + other.changes[slice]);
  }

  private void change(double time, int by) {
    double position = Math.max(0, Math.min(changes.length - 2, time * slicesPerTime));
    int slice = (int) position;
    changes[slice] += by * (slice + 1 - position);
    changes[slice + 1] += by * (position - slice);
  }

  double[] averages() {
    double[] averages = new double[changes.length - 2];
    double level = 0;
    for (int slice = 0; slice < averages.length; slice++) {
      level += changes[slice];
      averages[slice] = level;
    }
    return averages;
  }
}
