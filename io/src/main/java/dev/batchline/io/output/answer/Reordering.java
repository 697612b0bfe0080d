package dev.batchline.io.output.answer;

import dev.batchline.Line;
import dev.batchline.Problem;

/**
 * How far a solve was free to change the order of the rows.
 *
 * @param keptFirst how many jobs at the head of the list had to stay in place
 */
public record Reordering(boolean allowed, int keptFirst) {
  public static final Reordering NONE = new Reordering(false, 0);
  public static final Reordering FREE = new Reordering(true, 0);

  /** Returns what holds for a problem: a job shop has no order of rows to keep. */
  public Reordering in(Problem problem) {
    return problem.line() == Line.JOB_SHOP ? FREE : this;
  }

  /** Returns what follows the word "order" when some jobs had to stay in place. */
  public String proviso() {
    String jobs = keptFirst == 1 ? "job" : keptFirst + " jobs";
    return keptFirst == 0 ? "" : " that leaves the first " + jobs + " in place";
  }
}
