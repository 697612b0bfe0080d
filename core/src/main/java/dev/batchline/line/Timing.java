package dev.batchline.line;

import dev.batchline.model.Instance;

/**
 * How a batch advances a line. The state is {@link #width} machine times, all 0 at first.
 *
 * <p>Every time that comes out is a maximum of constants and of times that went in plus constants.
 * So an earlier state is never worse, and a state that is at most d later delays no job by more
 * than d.
 */
public abstract sealed class Timing
    permits AssemblyTiming, DisassemblyTiming, FlowTiming, FabricationTiming {
  public final int width;

  Timing(int width) {
    this.width = width;
  }

  public static Timing of(Instance instance) {
    return switch (instance.shop.line()) {
      case ASSEMBLY -> new AssemblyTiming(instance);
      case DISASSEMBLY -> new DisassemblyTiming(instance);
      case FLOW -> new FlowTiming(instance);
      case FABRICATION -> new FabricationTiming(instance);
    };
  }

  /**
   * Runs a batch. Deadlines are the caller's to check.
   *
   * @param state holds the machine times from index {@code at}, and receives the new ones
   * @param completion receives when each of the batch's jobs is done, by its place in the batch
   */
  public abstract void advance(OpenBatch batch, long[] state, int at, long[] completion);

  /**
   * Moves machine times forward as far as makes no difference to any batch that begins with {@code
   * next}. States that differ only in idle time then compare as equal.
   */
  public abstract void skipIdleTime(OpenBatch next, long[] state, int at);

  /** Returns whether this time of the state belongs to a machine that takes setups. */
  public abstract boolean takesSetups(int machine);
}
