package dev.batchline.io.output.chart;

import dev.batchline.io.output.drawing.SceneShape.Subject;
import java.util.List;

/**
 * One thing on the chart, placed in time.
 *
 * @param subject its batch is -1 for downtime, and for a due date that several jobs share
 * @param label what it is called, if there is room
 * @param shortLabel what it is called where the label has no room; may be empty
 * @param notes choices for a second line below the label, of which the first that fits is shown
 */
record Mark(
    MarkKind kind,
    double start,
    double end,
    Subject subject,
    String label,
    String shortLabel,
    List<String> notes) {
  Mark labelled(String name, String shortName, List<String> choices) {
    return new Mark(kind, start, end, subject, name, shortName, choices);
  }

  /** Each kind is also a class of the chart's style sheet. */
  enum MarkKind {
    // A profile stacks these in their order, from the top down.
    DOWNTIME,
    CHANGEOVER,
    SETUP,
    BATCH,
    JOB,
    /** From a late job's due date to its completion. */
    LATE,
    /** A due date that is met. */
    DUE,
    /** A due date that is missed. */
    MISSED;

    /**
     * Returns whether this keeps a machine from working on jobs. Such a bar has the look of its
     * kind rather than the colour of a batch, and an entry in the legend.
     */
    boolean isInterruption() {
      return compareTo(BATCH) < 0;
    }
  }
}
