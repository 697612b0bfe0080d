package dev.batchline.io.output.chart;

import java.util.List;

/**
 * One thing on the chart, placed in time.
 *
 * @param batch the batch's index, or -1 for downtime and for a due date that several jobs share
 * @param job the job's index, or -1 if the mark is not one job's
 * @param label what it is called, if there is room
 * @param shortLabel what it is called where the label has no room; may be empty
 * @param notes choices for a second line below the label, of which the first that fits is shown
 * @param tip what hovering says first
 */
record Mark(
    Kind kind,
    double start,
    double end,
    int batch,
    int job,
    String label,
    String shortLabel,
    List<String> notes,
    String tip) {

  /** Each kind is also a class of the chart's style sheet. */
  enum Kind {
    // A profile stacks these in their order, from the top down.
    DOWNTIME("Downtime"),
    CHANGEOVER("Changeover"),
    SETUP("Setup"),
    BATCH,
    JOB,
    /** From a late job's due date to its completion. */
    LATE,
    /** A due date that is met. */
    DUE,
    /** A due date that is missed. */
    MISSED;

    /** The legend's name for an interruption; empty for the other kinds. */
    final String legend;

    Kind() {
      this("");
    }

    Kind(String legend) {
      this.legend = legend;
    }

    /**
     * Returns whether this keeps a machine from working on jobs. Such a bar has the look of its
     * kind rather than the colour of a batch, and an entry in the legend.
     */
    boolean isInterruption() {
      return !legend.isEmpty();
    }
  }
}
