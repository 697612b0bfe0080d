package dev.batchline.cost;

/** The sum of two sums of job costs, which may be of different shapes or of none. */
public final class SummedCosts extends Costs {
  public final Costs one;
  public final Costs other;

  private SummedCosts(Costs one, Costs other) {
    super(true, other.scale);
    this.one = one;
    this.other = other;
  }

  static Costs of(Costs one, Costs other) {
    return ShapedCosts.isNone(one) ? other : new SummedCosts(one, other);
  }

  @Override
  public long cost(int job, long completion) {
    return one.cost(job, completion) + other.cost(job, completion);
  }

  @Override
  public long cost(int i, int j, long[] completion) {
    return one.cost(i, j, completion) + other.cost(i, j, completion);
  }

  @Override
  public boolean hasSlopes() {
    return one.hasSlopes() && other.hasSlopes();
  }

  @Override
  public long slope(int job) {
    return one.slope(job) + other.slope(job);
  }

  @Override
  public boolean isClipped() {
    return one.isClipped() || other.isClipped();
  }

  @Override
  public Costs select(int[] order) {
    return new SummedCosts(one.select(order), other.select(order));
  }
}
