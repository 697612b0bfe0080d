package dev.batchline.io.output.answer;

import dev.batchline.Batch;
import dev.batchline.Operation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a plan's batch machines spend their time. It takes one replay of the plan. */
public final class MachineUse {
  /** The totals of one {@link WorkList}. */
  public static final class Totals {
    public int jobs;
    public int changeovers;
    public BigDecimal changeoverTime = BigDecimal.ZERO;

    /** Setups with their changeovers, as the objective {@code setup-time} counts them. */
    public BigDecimal setupTime = BigDecimal.ZERO;

    public BigDecimal runTime = BigDecimal.ZERO;

    /** When the last batch ends; 0 without any. */
    public BigDecimal end = BigDecimal.ZERO;

    public final Utilisation workload;

    private Totals(Utilisation workload) {
      this.workload = workload;
    }
  }

  /** In the order of {@link Answer#workLists}. */
  public final List<Totals> totals = new ArrayList<>();

  private final Answer answer;
  private final List<Batch> batches;
  private final @Nullable BigDecimal[] changeoverTime;

  /** The batch before each on its machine, or -1. */
  private final int[] previous;

  MachineUse(Answer answer) {
    this.answer = answer;
    batches = answer.batches();
    changeoverTime = new BigDecimal[batches.size()];
    previous = new int[batches.size()];
    Totals[] ofBatch = new Totals[batches.size()];
    for (WorkList list : answer.workLists()) {
      Totals own =
          new Totals(new Utilisation(answer.file.problem(), list.machine, answer.finish()));
      totals.add(own);
      for (int place = 0; place < list.size(); place++) {
        Batch batch = batches.get(list.batch(place));
        ofBatch[list.batch(place)] = own;
        previous[list.batch(place)] = place == 0 ? -1 : list.batch(place - 1);
        own.jobs += batch.jobs().size();
        own.end = batch.end();
      }
    }
    PhysicalMachines machines = new PhysicalMachines(answer.file.problem());
    answer
        .plan()
        .forEachOperation(
            operation -> {
              if (machines.isBatchMachine(operation.machine())) {
                count(operation, ofBatch[operation.batch()]);
              }
            });
  }

  private void count(Operation operation, Totals own) {
    BigDecimal time = own.workload.add(operation);
    if (operation.kind() != Operation.Kind.SETUP) {
      own.runTime = own.runTime.add(time);
      return;
    }
    own.setupTime = own.setupTime.add(time);
    // On a flow line, every machine makes the same change.
    if (operation.isChangeover() && changeoverTime[operation.batch()] == null) {
      changeoverTime[operation.batch()] = time;
      own.changeovers++;
      own.changeoverTime = own.changeoverTime.add(time);
    }
  }

  boolean hasChangeovers() {
    for (Totals own : totals) {
      if (own.changeovers > 0) {
        return true;
      }
    }
    return false;
  }

  @Nullable Changeover changeover(int index) {
    BigDecimal time = changeoverTime[index];
    if (time == null) {
      return null;
    }
    Batch batch = batches.get(index);
    String to = answer.steps.family(batch.steps().get(0));
    if (previous[index] < 0) {
      return new Changeover(answer.file.initialFamily().apply(answer.machineOf(batch)), to, time);
    }
    List<Integer> before = batches.get(previous[index]).steps();
    return new Changeover(answer.steps.family(before.get(before.size() - 1)), to, time);
  }
}
