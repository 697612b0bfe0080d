package dev.batchline.io.input.rows;

import dev.batchline.io.input.table.TextColumn;
import java.util.List;

/** The jobs that a table's rows make, numbered from 0 in the order of the file. */
public interface Jobs {
  int count();

  /** Returns the machines' names, in the order that the line needs. */
  List<String> machines();

  /** Returns a job's time on a machine. */
  Number time(int job, int machine);

  /** Returns the row whose cell in this column holds for the job, or -1 if none does. */
  int row(TextColumn column, int job);

  /** Returns all of a job's rows, in the order of the file. */
  int[] rows(int job);

  /** Returns what the user should know about the times that were read. */
  List<String> warnings();
}
