package dev.batchline.workbench.work;

import dev.batchline.PlannedStep;

/**
 * Names a step in a way that outlives edits and new exports.
 *
 * @param step empty on a line, where an order is one step
 * @param lot 0 unless the order is split
 */
public record StepName(String order, String step, int lot) {
  private static final String SEPARATOR = "\u001f";

  public static StepName of(String order) {
    return new StepName(order, "", 0);
  }

  public static StepName of(PlannedStep step) {
    return new StepName(step.job(), step.step(), step.lot());
  }

  /** Reads an {@link #id}. */
  public static StepName parse(String id) {
    String[] parts = id.split(SEPARATOR, -1);
    return parts.length == 3 && parts[2].matches("\\d{1,9}")
        ? new StepName(parts[0], parts[1], Integer.parseInt(parts[2]))
        : of(id);
  }

  /** Returns the name as one text, by which the page refers to the step. */
  public String id() {
    return step.isEmpty() && lot == 0 ? order : order + SEPARATOR + step + SEPARATOR + lot;
  }

  @Override
  public String toString() {
    return order + (lot == 0 ? "" : " lot " + lot) + (step.isEmpty() ? "" : " step " + step);
  }
}
