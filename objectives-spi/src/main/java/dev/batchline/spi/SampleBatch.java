package dev.batchline.spi;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** A batch that {@link ObjectiveContract} makes up. */
record SampleBatch(
    List<Job> jobs,
    String machine,
    BigDecimal setupTime,
    BigDecimal runTime,
    BigDecimal changeoverCost)
    implements PlannedBatch {

  /** Returns the same batch for the same arguments: up to six jobs of one family. */
  static SampleBatch numbered(int number, Set<String> columns) {
    Random random = new Random(number * 0x9E3779B97F4A7C15L);
    List<Job> jobs = new ArrayList<>(List.of(SampleJob.numbered(number, columns)));
    for (int other = number + 1, size = 1 + random.nextInt(6); jobs.size() < size; other++) {
      Job job = SampleJob.numbered(other, columns);
      if (job.family().equals(jobs.get(0).family())) {
        jobs.add(job);
      }
    }
    int places = jobs.get(0).weight().scale();
    return new SampleBatch(
        List.copyOf(jobs),
        "M" + (1 + random.nextInt(3)),
        SampleJob.draw(random, 20, places),
        SampleJob.draw(random, 200, places),
        SampleJob.draw(random, 10, places));
  }

  /** Returns the same batch with its jobs in reverse, and its numbers with trailing zeros. */
  SampleBatch rewritten() {
    List<Job> reversed = new ArrayList<>(jobs);
    Collections.reverse(reversed);
    BigDecimal one = new BigDecimal("1.00");
    return new SampleBatch(
        reversed,
        machine,
        setupTime.multiply(one),
        runTime.multiply(one),
        changeoverCost.multiply(one));
  }

  @Override
  public String toString() {
    String figures =
        "setup " + setupTime + ", run time " + runTime + ", changeover cost " + changeoverCost;
    return jobs.stream().map(Job::name).toList() + " on " + machine + " (" + figures + ")";
  }
}
