package dev.batchline.shop.line;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.model.Instance;
import dev.batchline.model.Stage;
import dev.batchline.shop.OpenBatch;
import java.util.List;

/**
 * How a batch advances a line. The state is {@link #width} machine times, all 0 at first.
 *
 * <p>An earlier state is never worse. Without downtime, every time that comes out is a maximum of
 * constants and of times that went in plus constants, so a state that is at most d later delays no
 * job by more than d.
 */
public abstract class LineType {
  public final int width;

  LineType(int width) {
    this.width = width;
  }

  /**
   * Returns the line of this type with these machines.
   *
   * @throws InputException if it cannot have that many
   */
  public static LineType of(Line line, List<?> machines) {
    return switch (line) {
      case ASSEMBLY -> new AssemblyLine(machines);
      case DISASSEMBLY -> new DisassemblyLine(machines);
      case FLOW -> new FlowLine(machines);
      case FABRICATION -> new FabricationLine(machines);
      case JOB_SHOP -> throw new IllegalArgumentException("A job shop is no line");
    };
  }

  public static LineType of(Instance instance) {
    return of(instance.shop.line(), instance.shop.stages());
  }

  static void require(boolean enough, String need, List<?> machines) {
    if (!enough) {
      throw new InputException(need + ", but the machines are " + machines + ".");
    }
  }

  /** Returns how one of the machines takes its jobs. */
  public abstract Stage stage(int machine);

  /**
   * Runs a batch. Deadlines are the caller's to check.
   *
   * @param state holds the machine times from index {@code at}, and receives the new ones
   * @param completion receives when each of the batch's jobs is done, by its place in the batch
   * @return by how much it runs past a machine's closing for good; a plan needs 0
   */
  public final long advance(OpenBatch batch, long[] state, int at, long[] completion) {
    batch.overrun = 0;
    run(batch, state, at, completion);
    return batch.overrun;
  }

  abstract void run(OpenBatch batch, long[] state, int at, long[] completion);

  /**
   * May move machine times forward as far as makes no difference to any batch that begins with
   * {@code next}. States that differ only in idle time then compare as equal.
   */
  public void skipIdleTime(OpenBatch next, long[] state, int at) {}
}
