package dev.batchline.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One exact number for each job, in units of 10^-scale. The array is never written to. */
public final class Column {
  /** Marks an empty cell. It lies beyond every time, so an absent due date is never passed. */
  public static final long ABSENT = 1L << 62;

  public final long[] values;
  public final int scale;

  /** The number of cells that are not empty; the figures below cover only those. */
  public final int present;

  public final long min;
  public final long max;

  /** The sum of the positive cells, or {@code Long.MAX_VALUE} if that overflows. */
  public final long total;

  private final String what;

  private Column(String what, long[] values, int scale, long constant) {
    this.what = what;
    this.values = values;
    this.scale = scale;
    present = constant == ABSENT ? 0 : values.length;
    min = present == 0 ? 0 : constant;
    max = min;
    total = Decimals.saturatedMultiply(Math.max(0, min), present);
  }

  public Column(String what, long[] values, int scale) {
    this.what = what;
    this.values = values;
    this.scale = scale;
    int count = 0;
    long least = ABSENT;
    long most = -ABSENT;
    long sum = 0;
    for (long value : values) {
      if (value != ABSENT) {
        count++;
        least = Math.min(least, value);
        most = Math.max(most, value);
        sum = Decimals.saturatedAdd(sum, Math.max(0, value));
      }
    }
    present = count;
    min = count == 0 ? 0 : least;
    max = count == 0 ? 0 : most;
    total = sum;
  }

  public static Column constant(String what, int jobs, long value, int scale) {
    long[] values = new long[jobs];
    if (value != 0) {
      Arrays.fill(values, value);
    }
    return new Column(what, values, scale, value);
  }

  public boolean isFull() {
    return present == values.length;
  }

  public boolean isConstant() {
    return isFull() && min == max;
  }

  public Optional<BigDecimal> find(int job) {
    return values[job] == ABSENT ? Optional.empty() : Optional.of(get(job));
  }

  public BigDecimal get(int job) {
    return Decimals.fromTicks(values[job], scale);
  }

  /** Returns the same numbers at a scale that is at least as fine. */
  public Column atScale(int finer) {
    if (finer == scale) {
      return this;
    }
    long[] scaled = values.clone();
    refine(what, scaled, scaled.length, scale, finer);
    return new Column(what, scaled, finer);
  }

  /**
   * Returns the numbers, which are 0 or more, times a factor that has passed {@link
   * Decimals#exact}.
   */
  public Column times(BigDecimal factor) {
    if (factor.compareTo(BigDecimal.ONE) == 0) {
      return this;
    }
    long units = Decimals.toTicks(factor, factor.scale(), "factor");
    if (Decimals.saturatedMultiply(max, units) >= Decimals.MAX_TICKS) {
      throw Decimals.overflow(
          "The " + what + " times " + factor.toPlainString(), scale + factor.scale());
    }
    long[] products = values.clone();
    for (int job = 0; job < products.length; job++) {
      products[job] = values[job] == ABSENT ? ABSENT : values[job] * units;
    }
    return new Column(what, products, scale + factor.scale());
  }

  public Column select(int[] jobs) {
    if (present == 0 || isConstant()) {
      return constant(what, jobs.length, present == 0 ? ABSENT : min, scale);
    }
    long[] selected = new long[jobs.length];
    for (int position = 0; position < jobs.length; position++) {
      selected[position] = values[jobs[position]];
    }
    return new Column(what, selected, scale);
  }

  /** Returns this column with its empty cells filled, in this column's scale. */
  public Column orElse(long value) {
    if (isFull()) {
      return this;
    }
    if (present == 0) {
      return constant(what, values.length, value, scale);
    }
    long[] filled = values.clone();
    for (int job = 0; job < filled.length; job++) {
      filled[job] = filled[job] == ABSENT ? value : filled[job];
    }
    return new Column(what, filled, scale);
  }

  private static void refine(String what, long[] values, int count, int from, int to) {
    long factor = Decimals.toTicks(BigDecimal.ONE, to - from, what);
    long largest = (Decimals.MAX_TICKS - 1) / factor;
    for (int job = 0; job < count; job++) {
      long value = values[job];
      if (value == ABSENT) {
        continue;
      }
      if (value > largest || value < -largest) {
        throw Decimals.overflow(
            "The " + what + " " + Decimals.fromTicks(value, from).toPlainString(), to);
      }
      values[job] = value * factor;
    }
  }

  /** Collects decimals, at the coarsest scale that holds them all. */
  public static final class Builder {
    private final String what;
    private final @Nullable Long usual;

    /** Holds just the first number for as long as all are the same, as most columns' are. */
    private long[] values = new long[1];

    private boolean varies;
    private int count;
    private int expected;
    private int scale;

    /** Starts a column whose cells are usually empty. */
    public Builder(String what) {
      this(what, null);
    }

    public Builder(String what, @Nullable Long usual) {
      this.what = what;
      this.usual = usual;
    }

    /** Has the numbers, if they come to differ, take room for this many at once. */
    public void expect(int jobs) {
      expected = jobs;
    }

    /** Adds the next job's number, which is from {@link Decimals#compact}; null if it has none. */
    public void add(@Nullable Number value) {
      long ticks =
          value == null
              ? ABSENT
              : value instanceof Long whole && scale == 0 && Decimals.fitsTicks(whole)
                  ? whole
                  : toTicks(Decimals.toDecimal(value));
      if (varies ? count == values.length : count > 0 && ticks != values[0]) {
        grow();
      }
      values[varies ? count : 0] = ticks;
      count++;
    }

    private long toTicks(BigDecimal value) {
      if (value.scale() > scale) {
        // A column that was built before may share the array.
        values = values.clone();
        refine(what, values, Math.min(count, values.length), scale, value.scale());
        scale = value.scale();
      }
      return Decimals.toTicks(value, scale, what);
    }

    private void grow() {
      values = Arrays.copyOf(values, expected > count ? expected : Math.max(16, 2 * count));
      if (!varies) {
        Arrays.fill(values, 0, count, values[0]);
        varies = true;
      }
    }

    /** Adds a later job's number. Null adds nothing, and so leaves the job the usual number. */
    public void put(int job, @Nullable Number value) {
      if (value != null) {
        padTo(job).add(value);
      }
    }

    /** Gives the jobs up to {@code jobs} that have no number yet the usual one. */
    public Builder padTo(int jobs) {
      while (count < jobs) {
        add(usual);
        count = varies ? count : jobs;
      }
      return this;
    }

    public int count() {
      return count;
    }

    public int scale() {
      return scale;
    }

    /** Like {@link #build()}, where columns of one and the same number share these arrays. */
    public Column build(Map<Long, long[]> constants) {
      long[] shared = varies ? null : constants.get(values[0]);
      Column column = shared == null ? build() : new Column(what, shared, scale, values[0]);
      if (!varies) {
        constants.put(values[0], column.values);
      }
      return column;
    }

    public Column build() {
      // A full array may be shared, since the next number moves to a longer one.
      return varies
          ? new Column(what, count == values.length ? values : Arrays.copyOf(values, count), scale)
          : constant(what, count, values[0], scale);
    }
  }
}
