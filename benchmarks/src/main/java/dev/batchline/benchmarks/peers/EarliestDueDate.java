package dev.batchline.benchmarks.peers;

import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.benchmarks.instances.Plant;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The rule of thumb for several machines: the job due first goes to the machine free first. */
public final class EarliestDueDate {
  private EarliestDueDate() {}

  /** Plans {@link Plant#MACHINE_CHOICE}. It has no setup, so each job is a batch of its own. */
  public static Schedule plan(Problem problem) {
    int[] order =
        IntStream.range(0, problem.jobCount())
            .boxed()
            .sorted(Comparator.comparing(job -> problem.job(job).due().orElseThrow()))
            .mapToInt(job -> job)
            .toArray();
    long[] free = new long[problem.batchMachines().size()];
    String[] family = new String[free.length];
    int[] machineOf = new int[order.length];
    int[] batchOf = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      int job = order[place];
      int first = 0;
      for (int machine = 1; machine < free.length; machine++) {
        first = free[machine] < free[first] ? machine : first;
      }
      String next = problem.job(job).family();
      free[first] += family[first] == null ? 0 : Plant.changeover(family[first], next);
      free[first] += problem.time(job, 0).longValueExact();
      family[first] = next;
      machineOf[job] = first;
      batchOf[job] = place;
    }
    return Schedule.onMachines(problem, order, machineOf, batchOf);
  }
}
