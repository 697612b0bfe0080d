package dev.batchline.dp.relax;

import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A lower bound on the cost to go from each {@link Segments segment} and offset, for a declared sum
 * on a serial assembly line.
 *
 * <p>Let h[a](u) bound the cost of the jobs after segment a, from a cut in it with offset u. The
 * batch that leaves a and ends in b has an offset v of at least u + s and {@link
 * Segments#readyOffset}, s being the longest setup that it surely holds. The jobs of segments a + 1
 * to b end no sooner than v + P[first(b)], in that batch or later ones. So h[a](u) may be the least
 * of their cost plus h[b](v). Other rules only forbid or delay batches, and batch costs only add.
 *
 * <p>Each h is kept at the nodes of a grid of offsets, is straight between them and level past the
 * last. Rounding each setup down to the grid would lose more with every batch; this way only the
 * bends of h lose anything. A straight line between the least values of several such functions is
 * below each of them. Time is O(n l g / k^2) for batches of l jobs, segments of k and g nodes.
 */
public final class SegmentRelaxation {
  public static final Scope SCOPE =
      Scope.ASSEMBLY_RULES
          .without(Feature.OVEN)
          .and(Scope.DECLARED_SUM, Scope.ANY_SECOND, Scope.ANY_BATCH_COSTS)
          .and(Feature.MIXED_SUM);

  /** Well above the relative error of the few roundings that each job and each cell add. */
  private static final double ROUNDING = 0x1p-46;

  /** Well above the relative error of keeping a value as a float. */
  private static final double STORING = 0x1p-22;

  /** The share of its steps by which the work may be ahead of an even pace. */
  private static final double HEAD_START = 0.1;

  /** A batch whose work spans more cells than this is too long for the grid. */
  private static final int MOST_TIME_CELLS = 1 << 16;

  final Segments segments;
  private final Pass pass;
  private final long spacing;
  private final int width;

  /** Their times lie evenly within a cell. A batch's end is rounded down to the nearest. */
  private final CostTable[] tables;

  /** h[a] has width + 1 nodes, from this one on. It never falls as a rises. */
  private final long[] firstNode;

  /** All h, one after the other. */
  private final float[] stored;

  /** The h that was worked out last. */
  private final double[] latest;

  /** Farthest first. */
  private final List<BatchEnd> ends = new ArrayList<>();

  /** The least value of the ends gone through, at the nodes of the segment in hand. */
  private final double[] least;

  private final double[] rising;

  /** No figure that was added or subtracted is larger. */
  private double largest;

  /** Takes grids of {@code width} cells, each {@code spacing} ticks wide. */
  SegmentRelaxation(Pass pass, Segments segments, long spacing, int width, int phases) {
    this.pass = pass;
    this.segments = segments;
    this.spacing = spacing;
    this.width = width;
    tables = new CostTable[(int) Math.min(spacing, phases)];
    Arrays.setAll(tables, k -> new CostTable(pass.costs, spacing, k * (spacing / tables.length)));
    firstNode = segments.leastOffsets();
    Arrays.setAll(firstNode, a -> firstNode[a] / spacing);
    stored = new float[Math.multiplyExact(segments.count + 1, width + 1)];
    latest = new double[width + 1];
    least = new double[width + 1];
    rising = new double[width + 3];
  }

  /** Grids reach past the horizon, and their times must not overflow. */
  static boolean applies(Pass pass) {
    return pass.uses(SCOPE) && pass.instance.horizon < Long.MAX_VALUE / 16;
  }

  /** Returns the memory that the bound takes. */
  static long bytes(int segments, int width) {
    return (long) Float.BYTES * (segments + 2) * (width + 5);
  }

  /** Works the bound out, or returns false if the grid is too fine or needs more steps. */
  boolean solveWithin(long mostSteps) {
    long start = pass.steps.total();
    for (int a = segments.count - 1; a >= 0; a--) {
      double allowed = (1 + HEAD_START - (double) a / segments.count) * (double) mostSteps;
      if (!addSegment(a + 1) || (double) (pass.steps.total() - start) > allowed) {
        return false;
      }
      stepBackTo(a);
      store(a);
    }
    ends.clear();
    return true;
  }

  /** Returns the least cost of all jobs, as {@link #costToGo} counts it. */
  long leastCost() {
    return Math.max(0, (long) Math.ceil(costToGo(0, 0)));
  }

  /**
   * Returns the least that the jobs after the segment of cut j can cost if the machine is free at
   * {@code time}, as {@link dev.batchline.cost.range.RangeCosts#cost} counts it.
   */
  double costToGo(int j, long time) {
    int a = segments.of(j);
    long past = Math.max(0, time - segments.machine.work[j] - firstNode[a] * spacing);
    int node = (int) Math.min(width, past / spacing);
    double below = stored[a * (width + 1) + node];
    double above = stored[a * (width + 1) + Math.min(width, node + 1)];
    double share = (double) (past % spacing) / (double) spacing;
    double error =
        STORING * Math.max(-below, above)
            + ROUNDING * largest * (segments.machine.jobs + MOST_TIME_CELLS);
    return below + share * (above - below) - error;
  }

  /** Opens the batches that end in segment b, and adds its jobs to all that are open. */
  private boolean addSegment(int b) {
    long work = segments.machine.work[segments.first(b)];
    long shift = work / spacing;
    long first = firstNode[b - 1] + shift;
    long cells = firstNode[b] + width + (ends.isEmpty() ? shift : ends.get(0).shift) - first + 1;
    if (cells > MOST_TIME_CELLS) {
      return false;
    }
    for (CostTable table : tables) {
      table.moveTo(first, (int) cells);
    }
    for (BatchEnd farther : ends) {
      farther.setup = Math.max(farther.setup, segments.innerSetup(b));
    }
    int phase = (int) Math.min(tables.length - 1, work % spacing / (spacing / tables.length));
    ends.add(new BatchEnd(b, segments.endSetup(b), firstNode[b], latest, tables[phase], shift));
    for (CostTable table : tables) {
      largest += table.add(segments.last(b - 1), segments.last(b), first, (int) cells);
    }
    pass.steps.add(tables.length * (cells + segments.length), jobsDone(b));
    return true;
  }

  private int jobsDone(int a) {
    return segments.machine.jobs - segments.last(a);
  }

  /** Works out h[a], going through the ends by rising setup. */
  private void stepBackTo(int a) {
    Arrays.fill(latest, Double.POSITIVE_INFINITY);
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    long steps = 0;
    for (int index = ends.size() - 1; index >= 0; index--) {
      BatchEnd end = ends.get(index);
      if (segments.mayJoin(a, end.segment)) {
        end.narrow(segments.readyOffset(a, end.segment, end.setup) / spacing, firstNode[a] + width);
        steps += end.nodes();
        end.lower(least, firstNode[a]);
      } else {
        end.close();
      }
      if (index == 0 || ends.get(index - 1).setup > end.setup) {
        lowerToLeast(end.setup);
      }
    }
    ends.removeIf(end -> end.nodes() == 0);
    pass.steps.add(steps, jobsDone(a));
  }

  /**
   * Lowers each value to the least at one setup later, or at any node above, for which a batch can
   * wait. The shift puts a node inside each cell. Where the function bends up there, by d, a
   * straight line would pass above it by d x (1 - x), x being the shift's share of a cell.
   */
  private void lowerToLeast(long setup) {
    double lowest = least[width];
    Arrays.fill(rising, width, rising.length, lowest);
    for (int node = width - 1; node >= 0; node--) {
      lowest = least[node] < lowest ? least[node] : lowest;
      rising[node] = lowest;
    }
    int cells = (int) Math.min(width, setup / spacing);
    double share = (double) (setup % spacing) / (double) spacing;
    double bendBefore = 0;
    for (int node = 0; node <= width; node++) {
      int at = Math.min(width, node + cells);
      double value = rising[at];
      if (share > 0) {
        double rise = rising[at + 1] - value;
        double bend = Math.max(0, rising[at + 2] - rising[at + 1] - rise);
        value += share * (rise - (1 - share) * Math.max(bend, bendBefore));
        bendBefore = bend;
      }
      latest[node] = Math.min(latest[node], value);
    }
  }

  /** Lowers h[a] so that it never falls with the offset, and keeps it. */
  private void store(int a) {
    int offset = a * (width + 1);
    double lowest = Double.POSITIVE_INFINITY;
    for (int node = width; node >= 0; node--) {
      lowest = latest[node] < lowest ? latest[node] : lowest;
      latest[node] = lowest;
      stored[offset + node] = (float) lowest;
    }
    largest = Math.max(largest, -lowest);
  }
}
