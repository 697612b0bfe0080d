package dev.batchline.model;

import java.util.List;
import java.util.function.UnaryOperator;

/** The numbers that are times, and so share one scale. Every job has a release and a setup. */
public record JobTimes(
    List<Column> machines,
    Column release,
    Column setup,
    Column due,
    Column deadline,
    Column maxTime) {
  JobTimes map(UnaryOperator<Column> change) {
    return new JobTimes(
        machines.stream().map(change).toList(),
        change.apply(release),
        change.apply(setup),
        change.apply(due),
        change.apply(deadline),
        change.apply(maxTime));
  }

  JobTimes with(List<Column> work, Column newRelease, Column newSetup, Column newDeadline) {
    return new JobTimes(work, newRelease, newSetup, due, newDeadline, maxTime);
  }
}
