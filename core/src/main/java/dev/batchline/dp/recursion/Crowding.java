package dev.batchline.dp.recursion;

import dev.batchline.goal.Feature;
import dev.batchline.goal.Goal;
import dev.batchline.transform.SingleMachine;

/** Tells from how crowded the {@link OffsetQueues} have been when a costlier method will pay. */
final class Crowding {
  /** Fewer queues than this are cheaper to carry than to bound. */
  private static final int QUEUES_WORTH_BOUNDING = 24;

  private static final int CROWDED_STEPS_A_JOB = 4;

  // With shorter batches the queues are faster. They invert costs, which due dates make slow.
  private static final int BATCH_WORTH_LAYERS = 128;
  private static final int BATCH_WORTH_LAYERS_WITH_DUE_DATES = 32;

  /** In a shorter list, hinge costs do not repay the start of the layers any sooner. */
  private static final int LONG_LIST = 20_000;

  /** The layers start afresh, and each job takes them at least as long as so many queues. */
  private static final int QUEUES_WORTH_LAYERS = 32;

  private final SingleMachine machine;
  private final long batchWorthLayers;
  private long stepsForLayers;

  Crowding(SingleMachine machine, Goal goal) {
    this.machine = machine;
    boolean later =
        goal.has(Feature.LINEAR_SUM) || (goal.has(Feature.HINGE_SUM) && machine.jobs < LONG_LIST);
    batchWorthLayers = later ? BATCH_WORTH_LAYERS : BATCH_WORTH_LAYERS_WITH_DUE_DATES;
  }

  static boolean isCrowd(int labels) {
    return labels >= QUEUES_WORTH_BOUNDING;
  }

  /** Notes the steps of a crowd whose queues have so many jobs in their open batches. */
  void noteBatches(long steps, int queues, long openJobs) {
    stepsForLayers += openJobs >= batchWorthLayers * queues ? steps : 0;
  }

  /**
   * Returns whether layers would cost less than the queues from j on. They are slow where a line
   * keeps up, and such a line has crowded stretches too, so those must have added up first.
   */
  boolean favoursLayers(int j, int queues) {
    return stepsForLayers > (long) CROWDED_STEPS_A_JOB * machine.jobs
        && (long) queues * (machine.jobs - j) > (long) QUEUES_WORTH_LAYERS * machine.jobs;
  }
}
