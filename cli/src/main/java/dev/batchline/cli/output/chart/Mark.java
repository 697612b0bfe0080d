package dev.batchline.cli.output.chart;

import java.util.List;

/**
 * One thing on the chart, placed in time.
 *
 * @param batch the batch's index, or -1 for a due date that several jobs share
 * @param job the job's index, or -1 if the mark is not one job's
 * @param label what it is called, if there is room
 * @param brief what it is called if there is not; may be empty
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
    String brief,
    List<String> notes,
    String tip) {

  /** Each kind is also a class of the chart's style sheet. */
  enum Kind {
    SETUP,
    BATCH,
    JOB,
    /** From a late job's due date to its completion. */
    LATE,
    /** A due date that is met. */
    DUE,
    /** A due date that is missed. */
    MISSED
  }
}
