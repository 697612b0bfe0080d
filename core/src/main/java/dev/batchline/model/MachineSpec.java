package dev.batchline.model;

/**
 * What one batch machine has of its own.
 *
 * @param capacity in the scale of the jobs' sizes, or {@link Column#ABSENT}
 * @param maxBatchSize {@code Integer.MAX_VALUE} if there is none
 * @param initialFamily {@link Changeovers#NO_FAMILY} if the first batch has no changeover
 */
public record MachineSpec(
    String name, long capacity, int maxBatchSize, int initialFamily, Downtime downtime) {
  MachineSpec withoutCapacity() {
    return new MachineSpec(name, Column.ABSENT, maxBatchSize, initialFamily, downtime);
  }

  public MachineSpec with(int family, Downtime other) {
    return new MachineSpec(name, capacity, maxBatchSize, family, other);
  }
}
